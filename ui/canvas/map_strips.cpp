#include "ui/canvas/map_strips.h"

#include "ui/canvas/map_actions.h"
#include "ui/canvas/map_editor.h"
#include "ui/canvas/map_picture.h"
#include "ui/document/theme.h"
#include "ui/language/language.h"

#include <QComboBox>
#include <QCoreApplication>
#include <QGridLayout>
#include <QHBoxLayout>
#include <QKeyEvent>
#include <QLabel>
#include <QLineEdit>
#include <QSpinBox>
#include <QToolBar>
#include <QToolButton>

namespace trunkline::ui {
namespace {

/// Below this width in pixels, each strip takes two rows.
constexpr int narrowPane = 760;

class MapHintStrip : public QWidget {
public:
    MapHintStrip(MapEditor& editor, const MapActions& actions)
        : editor_(editor), hint_(mutedLabel()), bundle_(new QComboBox), circuits_(new QSpinBox),
          offered_(actions.paths + QList{actions.clearLayer}) {
        layout_ = new QBoxLayout(QBoxLayout::LeftToRight, this);
        layout_->setContentsMargins(8, 0, 4, 2);
        layout_->setSpacing(0);
        hint_->setObjectName("mapHint");
        QFont small = font();
        small.setPointSizeF(small.pointSizeF() * 0.92);
        hint_->setFont(small);
        hint_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
        layout_->addWidget(hint_, 1);
        layout_->addLayout(controls_);
        controls_->setSpacing(4);
        addBundleControls(*controls_);
        // A tool bar, so that buttons which do not fit go into its menu.
        buttons_->setToolButtonStyle(Qt::ToolButtonTextOnly);
        buttons_->layout()->setContentsMargins(0, 0, 0, 0);
        controls_->addWidget(buttons_);
        finish_ = addKeyButton(*controls_, msg("Finish"), Qt::Key_Return);
        finish_->setToolTip(text(msg("Finish by the shortest way (Enter)")));
        cancel_ = addKeyButton(*controls_, msg("Cancel"), Qt::Key_Escape);
        controls_->addStretch();
        setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
        arrange();
        connect(&editor, &MapEditor::stateChanged, this, &MapHintStrip::refresh);
    }

protected:
    void resizeEvent(QResizeEvent* /*event*/) override { arrange(); }

private:
    /// In a narrow pane the buttons go under the hint. The height never follows the content, or the map would jump.
    void arrange() {
        const bool narrow = width() < narrowPane;
        const int line = hint_->fontMetrics().lineSpacing();
        const int button = circuits_->sizeHint().height();
        layout_->setDirection(narrow ? QBoxLayout::TopToBottom : QBoxLayout::LeftToRight);
        setFixedHeight((narrow ? 2 * line + button : std::max(2 * line, button)) + 2);
    }

    void addBundleControls(QHBoxLayout& row) {
        bundle_->setObjectName("mapBundle");
        bundle_->setAccessibleName(text(msg("Bundle")));
        bundle_->setSizeAdjustPolicy(QComboBox::AdjustToContents);
        connect(bundle_, &QComboBox::activated, this, [this](int index) {
            PathTarget* target = editor_.tool().pathTarget();
            if (target == nullptr)
                return;
            target->bundle = index - 1;
            if (index > 0)
                circuits_->setValue(bundlesOf(*target)[index - 1].circuits);
            editor_.setFocus();
        });
        circuits_->setObjectName("mapCircuits");
        circuits_->setAccessibleName(text(msg("Circuits")));
        circuits_->setPrefix(circuits_->accessibleName() + ": ");
        circuits_->setRange(0, 1'000'000);
        connect(circuits_, &QSpinBox::valueChanged, &editor_, &MapEditor::setCircuits);
        row.addWidget(bundle_);
        row.addWidget(circuits_);
    }

    QToolButton* addKeyButton(QHBoxLayout& row, const Message& title, Qt::Key key) {
        auto* button = new QToolButton;
        button->setText(text(title));
        button->setToolTip(QKeySequence(key).toString(QKeySequence::NativeText));
        connect(button, &QToolButton::clicked, this, [this, key] {
            QKeyEvent press(QEvent::KeyPress, key, Qt::NoModifier);
            editor_.setFocus();
            QCoreApplication::sendEvent(&editor_, &press);
        });
        row.addWidget(button);
        return button;
    }

    const Bundles& bundlesOf(const PathTarget& target) const {
        return findById(editor_.picture().scene.project().trunks, target.element.id)->bundles;
    }

    void refresh() {
        const PathTarget* target = editor_.tool().pathTarget();
        const bool stale = editor_.isLayerStale() && target == nullptr && editor_.tool().shape() == MapShape::Nothing;
        hint_->setText(stale ? text(msg("The colours are older than the last edit.")) + '\n' + editor_.hint()
                             : editor_.hint());
        hint_->setToolTip(plainTip(hint_->text()));
        const bool layingBundle = target != nullptr && target->purpose == PathPurpose::Bundle;
        QList<QAction*> applying = offered_;
        applying.removeIf([&](const QAction* action) { return target != nullptr || !action->isEnabled(); });
        if (applying != buttons_->actions()) {
            buttons_->clear();
            buttons_->addActions(applying);
            for (QToolButton* button : buttons_->findChildren<QToolButton*>())
                button->setAutoRaise(false);
        }
        buttons_->setVisible(!applying.isEmpty());
        finish_->setVisible(target != nullptr);
        cancel_->setVisible(target != nullptr);
        circuits_->setValue(editor_.circuits());
        circuits_->setVisible(layingBundle || editor_.tool().shape() == MapShape::Trunk);
        bundle_->setVisible(layingBundle);
        if (!layingBundle)
            return;
        bundle_->clear();
        bundle_->addItem(text(msg("New bundle")));
        for (std::size_t number = 1; number <= bundlesOf(*target).size(); ++number)
            bundle_->addItem(text(msg("Bundle %1", number)));
        bundle_->setCurrentIndex(target->bundle + 1);
    }

    MapEditor& editor_;
    QLabel* hint_;
    QComboBox* bundle_;
    QSpinBox* circuits_;
    QList<QAction*> offered_;
    QBoxLayout* layout_;
    QHBoxLayout* controls_ = new QHBoxLayout;
    QToolBar* buttons_ = new QToolBar;
    QToolButton* finish_;
    QToolButton* cancel_;
};

/// The planes and the search box, with the tools between them or, in a narrow pane, under them.
class MapToolStrip : public QWidget {
public:
    MapToolStrip(MapEditor& editor, const MapActions& actions) : grid_(new QGridLayout(this)) {
        auto* views = new QToolBar;
        views->setAccessibleName(text(msg("Show on the map")));
        views->addActions(actions.planes + QList{actions.show, actions.fit});
        qobject_cast<QToolButton*>(views->widgetForAction(actions.show))->setPopupMode(QToolButton::InstantPopup);
        tools_->setObjectName("mapTools");
        tools_->setAccessibleName(text(msg("Map tools")));
        tools_->addActions(actions.tools + QList{actions.snap});
        for (QToolBar* bar : {views, tools_}) {
            bar->setIconSize({20, 20});
            bar->layout()->setContentsMargins(2, 1, 2, 1);
            bar->layout()->setSpacing(0);
        }
        QLineEdit* search = makeMapSearchBox(editor);
        search->setMaximumWidth(220);
        connect(actions.find, &QAction::triggered, search, [search] {
            search->setFocus();
            search->selectAll();
        });
        grid_->setContentsMargins(0, 0, 4, 0);
        grid_->setSpacing(0);
        grid_->addWidget(views, 0, 0);
        grid_->addWidget(tools_, 0, 1);
        grid_->addWidget(search, 0, 3);
        grid_->setColumnStretch(2, 1);
        grid_->setColumnStretch(3, 9);
    }

protected:
    void resizeEvent(QResizeEvent* /*event*/) override {
        const bool narrow = width() < narrowPane;
        if (std::exchange(narrow_, narrow) == narrow)
            return;
        grid_->removeWidget(tools_);
        grid_->addWidget(tools_, narrow ? 1 : 0, narrow ? 0 : 1, 1, narrow ? 4 : 1);
    }

private:
    QGridLayout* grid_;
    QToolBar* tools_ = new QToolBar;
    bool narrow_ = false;
};

} // namespace

QWidget* makeMapToolStrip(MapEditor& editor, const MapActions& actions) {
    return new MapToolStrip(editor, actions);
}

QWidget* makeMapHintStrip(MapEditor& editor, const MapActions& actions) {
    return new MapHintStrip(editor, actions);
}

} // namespace trunkline::ui
