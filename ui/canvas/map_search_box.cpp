#include "ui/canvas/map_editor.h"
#include "ui/canvas/map_picture.h"
#include "ui/canvas/map_strips.h"
#include "ui/language/language.h"

#include <QAbstractItemView>
#include <QCompleter>
#include <QKeyEvent>
#include <QLineEdit>
#include <QStringListModel>

#include <algorithm>

namespace trunkline::ui {
namespace {

/// Zooms in on a node that others hide, as in a city on the map of a country.
void zoomClearOfNeighbours(MapEditor& editor, int item) {
    constexpr double hiddenWithin = 8; // Pixels.
    constexpr double clearAt = 40;
    const MapScene& scene = editor.picture().scene;
    if (scene.items[item].place < 0)
        return;
    const QPointF pixel = editor.viewport().pixelOf(scene.placeOf(item));
    double nearest = hiddenWithin;
    for (const Point place : scene.places)
        if (const double gap = QLineF(pixel, editor.viewport().pixelOf(place)).length(); gap > 0.01)
            nearest = std::min(nearest, gap);
    if (nearest < hiddenWithin)
        editor.setViewport(
            editor.viewport().zoomed(clearAt / nearest, pixel).panned(editor.picture().frame().center() - pixel));
}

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
        connect(&editor.workspace().document(), &Document::replaced, this, &QLineEdit::clear);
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
        zoomClearOfNeighbours(editor_, matches[match_].second);
        if (matches.size() == 1) // There is no next match, and commands such as Delete should now act on this one.
            editor_.setFocus();
    }

    MapEditor& editor_;
    QStringListModel* names_;
    std::size_t match_ = 0;
    bool searched_ = false;
};

} // namespace

QLineEdit* makeMapSearchBox(MapEditor& editor) {
    return new MapSearchBox(editor);
}

} // namespace trunkline::ui
