#include "ui/shell/run_status.h"

#include "ui/document/theme.h"
#include "ui/document/workspace.h"
#include "ui/language/language.h"

#include <QAction>
#include <QHBoxLayout>
#include <QLabel>
#include <QProgressBar>
#include <QToolButton>

namespace trunkline::ui {

RunStatus::RunStatus(Workspace& workspace) {
    QLabel* label = plainLabel();
    label->setObjectName("runProgress");
    label->setWordWrap(false);
    auto* bar = new QProgressBar;
    bar->setFixedSize(160, 12);
    bar->setTextVisible(false);
    bar->setAccessibleName(text(msg("Progress")));
    auto* row = new QHBoxLayout(this);
    row->setContentsMargins({});
    row->addWidget(label);
    row->addWidget(bar);

    Runner* runner = &workspace.runner();
    QAction* stop = workspace.addAction(Menu::Analyse, "stop", text(msg("&Stop")), Qt::SHIFT | Qt::Key_F5);
    stop->setIcon(icon("stop"));
    auto* button = new QToolButton;
    button->setDefaultAction(stop);
    button->setAutoRaise(true);
    button->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
    button->setIconSize({14, 14});
    row->addWidget(button);
    connect(stop, &QAction::triggered, runner, [runner] { runner->stop(); });

    const auto update = [this, runner, stop, label, bar] {
        const QString title = runner->jobOnShow().title;
        stop->setEnabled(!title.isEmpty());
        setVisible(!title.isEmpty());
        if (title == accessibleName())
            return;
        setAccessibleName(title);
        label->setText(title);
        bar->setRange(0, 0);
    };
    connect(runner, &Runner::activityChanged, this, update);
    connect(runner, &Runner::progressed, this, [runner, label, bar](const QString& key, const Progress& progress) {
        if (key != runner->jobOnShow().key)
            return;
        constexpr int steps = 1000;
        label->setText(text(describe(progress)));
        bar->setRange(0, progress.fraction ? steps : 0);
        bar->setValue(qRound(steps * progress.fraction.value_or(0)));
    });
    update();
}

} // namespace trunkline::ui
