#include "ui/compare/compared_maps.h"

#include "core/compare/change_figures.h"
#include "ui/canvas/map_legend.h"
#include "ui/canvas/map_painter.h"
#include "ui/compare/focus_map.h"
#include "ui/document/theme.h"
#include "ui/language/language.h"

#include <QGridLayout>
#include <QLabel>

#include <algorithm>

namespace trunkline::ui {

ComparedMaps::ComparedMaps(Selection& selection) {
    auto* layout = new QGridLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(3);
    for (int column = 0; Side & side : sides_) {
        side = {headingLabel({}), new FocusMap(selection)};
        side.title->setWordWrap(false);
        side.title->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
        side.map->setObjectName(column == 0 ? "leftMap" : "rightMap");
        side.map->setAccessibleName(text(column == 0 ? msg("Before") : msg("After")));
        layout->addWidget(side.title, 0, column);
        layout->addWidget(side.map, 1, column);
        layout->setColumnStretch(column++, 1);
    }
    sides_[0].map->linkView(sides_[1].map);
    aiming_.setSingleShot(true);
    connect(&aiming_, &QTimer::timeout, this, &ComparedMaps::aim);
}

void ComparedMaps::showScore(const std::vector<compare::Alternative>& alternatives, std::size_t index,
                             const MapLayer& score, const std::vector<ElementRef>& focus) {
    for (std::size_t shown = 0; Side & side : sides_) {
        side.title->setText(text(compare::alternativeTitle(alternatives[shown].scenario)));
        side.map->display(compare::scoreMap(alternatives, score, shown), focus);
        shown = index;
    }
    aiming_.start();
}

void ComparedMaps::showRoutes(const compare::Alternative& from, const compare::Alternative& to,
                              const ElementRef& element, const std::optional<ElementRef>& blamed) {
    for (const compare::Alternative* shown = &from; Side & side : sides_) {
        MapLayer layer{.key = "routes",
                       .plane = element.list == ListKind::Flows ? Plane::Functional : Plane::Physical,
                       .project = shown->project};
        // The fifth colour of marks is the selection's pink, which no route has.
        layer.marks.resize(5);
        if (blamed)
            layer.marks.back() = {msg("Behind the change"), {*blamed}};
        side.title->setText(text(compare::alternativeTitle(shown->scenario)));
        side.map->display(layer, {element}, blamed);
        shown = &to;
    }
    aiming_.start();
}

void ComparedMaps::aim() {
    std::vector<Point> places;
    for (const Side& side : sides_)
        std::ranges::copy(side.map->placesInFocus(), std::back_inserter(places));
    if (std::ranges::all_of(places, [&](Point place) { return place == places.front(); }))
        places.clear();
    // The other map follows the one that its legend leaves less room.
    FocusMap* tighter =
        std::ranges::max(sides_, {}, [](const Side& side) { return legendHeight(side.map->picture()); }).map;
    tighter->setViewport(fittedViewport(tighter->picture(), places));
}

void ComparedMaps::resizeEvent(QResizeEvent* /*event*/) {
    aiming_.start();
}

} // namespace trunkline::ui
