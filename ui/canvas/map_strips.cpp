#include "ui/canvas/map_strips.h"

#include "ui/canvas/map_actions.h"
#include "ui/canvas/map_editor.h"
#include "ui/canvas/map_picture.h"
#include "ui/document/theme.h"
#include "ui/language/language.h"

#include <QAbstractItemView>
#include <QComboBox>
#include <QCompleter>
#include <QCoreApplication>
#include <QHBoxLayout>
#include <QKeyEvent>
#include <QLabel>
#include <QLineEdit>
#include <QSpinBox>
#include <QStringListModel>
#include <QToolBar>
#include <QToolButton>

namespace trunkline::ui {
namespace {

/// Finds an element by all or part of its name. Enter again goes on to the next match.
class MapSearchBox : public QLineEdit {
public:
    explicit MapSearchBox(MapEditor& editor) : editor_(editor), names_(new QStringListModel(this)) {
        setObjectName("mapSearch");
        setPlaceholderText(ui::text(msg("Find on the map")));
        setAccessibleName(placeholderText());
        setMinimumWidth(70);
        auto* completer = new QCompleter(names_, this);
        completer->setCaseSensitivity(Qt::CaseInsensitive);
        completer->setFilterMode(Qt::MatchContains);
        setCompleter(completer);
        connect(completer, qOverload<const QString&>(&QCompleter::activated), this,
                [this](const QString& name) { find(name, false); });
        connect(this, &QLineEdit::textEdited, this, [this] { searched_ = false; });
    }

protected:
    void focusInEvent(QFocusEvent* event) override {
        const MapScene& scene = editor_.picture().scene;
        QStringList names;
        for (int item = 0; item < std::ssize(scene.items); ++item)
            names.append(qs(scene.idOf(item)));
        if (event->reason() != Qt::PopupFocusReason)
            names_->setStringList(names);
        QLineEdit::focusInEvent(event);
    }

    void keyPressEvent(QKeyEvent* event) override {
        const bool enter = event->key() == Qt::Key_Return || event->key() == Qt::Key_Enter;
        const QAbstractItemView* offers = completer()->popup();
        if (enter && !(offers->isVisible() && offers->currentIndex().isValid()))
            find(text().trimmed(), searched_);
        if (event->key() == Qt::Key_Escape && !offers->isVisible())
            editor_.setFocus();
        QLineEdit::keyPressEvent(event);
    }

private:
    void find(const QString& wanted, bool next) {
        if (wanted.isEmpty())
            return;
        const MapScene& scene = editor_.picture().scene;
        std::vector<std::pair<int, int>> matches; // Exact matches sort before partial ones.
        for (int item = 0; item < std::ssize(scene.items); ++item)
            if (const QString name = qs(scene.idOf(item)); name.contains(wanted, Qt::CaseInsensitive))
                matches.emplace_back(name == wanted ? 0 : name.size() == wanted.size() ? 1 : 2, item);
        if (matches.empty())
            return editor_.tell(ui::text(msg("Nothing on the map is named “%1”.", wanted.toStdString())));
        std::ranges::sort(matches);
        match_ = next ? (match_ + 1) % matches.size() : 0;
        searched_ = true;
        const ElementRef element = scene.elementOf(matches[match_].second);
        editor_.workspace().selection().set({element});
        editor_.reveal(element);
    }

    MapEditor& editor_;
    QStringListModel* names_;
    std::size_t match_ = 0;
    bool searched_ = false;
};

class MapHintStrip : public QWidget {
public:
    MapHintStrip(MapEditor& editor, const MapActions& actions)
        : editor_(editor), hint_(mutedLabel()), bundle_(new QComboBox), circuits_(new QSpinBox) {
        auto* row = new QHBoxLayout(this);
        row->setContentsMargins(8, 0, 4, 2);
        row->setSpacing(4);
        hint_->setObjectName("mapHint");
        hint_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
        QFont small = font();
        small.setPointSizeF(small.pointSizeF() * 0.92);
        hint_->setFont(small);
        row->addWidget(hint_, 1);
        addBundleControls(*row);
        for (QAction* action : actions.paths + QList{actions.clearLayer}) {
            auto* button = new QToolButton;
            button->setDefaultAction(action);
            buttons_.append(button);
            row->addWidget(button);
        }
        finish_ = addKeyButton(*row, msg("Finish"), Qt::Key_Return);
        finish_->setToolTip(text(msg("Finish by the shortest way (Enter)")));
        cancel_ = addKeyButton(*row, msg("Cancel"), Qt::Key_Escape);
        setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
        setFixedHeight(std::max(2 * QFontMetrics(small).lineSpacing(), circuits_->sizeHint().height()) + 2);
        connect(&editor, &MapEditor::stateChanged, this, &MapHintStrip::refresh);
    }

private:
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
        for (QToolButton* button : buttons_)
            button->setVisible(target == nullptr && button->defaultAction()->isEnabled());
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
    QList<QToolButton*> buttons_;
    QToolButton* finish_;
    QToolButton* cancel_;
};

} // namespace

QWidget* makeMapToolStrip(MapEditor& editor, const MapActions& actions) {
    auto* strip = new QToolBar;
    strip->setObjectName("mapTools");
    strip->setAccessibleName(text(msg("Map tools")));
    strip->setIconSize({20, 20});
    strip->addActions(actions.planes);
    strip->addSeparator();
    strip->addActions(actions.tools);
    strip->addSeparator();
    strip->addActions({actions.snap, actions.fit, actions.show});
    qobject_cast<QToolButton*>(strip->widgetForAction(actions.show))->setPopupMode(QToolButton::InstantPopup);
    auto* search = new MapSearchBox(editor);
    QObject::connect(actions.find, &QAction::triggered, search, [search] {
        search->setFocus();
        search->selectAll();
    });
    // Outside the tool bar, which would hide it where the map is narrow.
    auto* holder = new QWidget;
    auto* row = new QHBoxLayout(holder);
    row->setContentsMargins(0, 0, 4, 0);
    row->addWidget(strip);
    row->addStretch();
    search->setMaximumWidth(220);
    row->addWidget(search, 1);
    return holder;
}

QWidget* makeMapHintStrip(MapEditor& editor, const MapActions& actions) {
    return new MapHintStrip(editor, actions);
}

} // namespace trunkline::ui
