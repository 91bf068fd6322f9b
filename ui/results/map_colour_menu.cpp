#include "ui/results/map_colour_menu.h"

#include "core/availability/link_fill.h"
#include "core/findings/table_building.h"
#include "ui/canvas/map_editor.h"
#include "ui/canvas/map_picture.h"
#include "ui/document/theme.h"
#include "ui/document/workspace.h"
#include "ui/language/language.h"

#include <QMenu>
#include <QPushButton>

#include <algorithm>

namespace trunkline::ui {
namespace {

using MeasureVisit = std::function<void(const Table&, const Column&)>;

/// Visits each numeric column of the tables that have a row for each element.
void forEachMappableMeasure(const Workspace& workspace, const std::string& topic, const MeasureVisit& visit) {
    const auto published = workspace.published().find(topic);
    if (published == workspace.published().end())
        return;
    const Ids mappable{"components", "exchanges", "flows", "trunks"};
    for (const Table* table : tablesOf(*published->second.findings)) {
        if (std::ranges::count(mappable, table->key) == 0)
            continue;
        for (std::size_t index = 0; index < table->columns.size(); ++index)
            if (std::ranges::any_of(
                    table->rows, [index](const Row& row) { return std::holds_alternative<double>(row.cells[index]); }))
                visit(*table, table->columns[index]);
    }
}

MapLayer fillLayerOf(const Project& project) {
    return availability::linkFillLayer(availability::linkFillTable(project, availability::nominalLinks(project)));
}

/// The links' fill needs no run, so it follows each edit.
void refillMainMap(Workspace& workspace) {
    auto* map = workspace.window()->findChild<MapEditor*>("map");
    if (map == nullptr || map->picture().layer.key != "link_fill")
        return;
    MapLayer layer = fillLayerOf(workspace.document().project());
    layer.plane = map->picture().plane;
    map->showLayer(std::move(layer));
}

void fillColourMenu(QMenu& menu, Workspace& workspace, const std::string& topic) {
    qDeleteAll(menu.findChildren<QMenu*>());
    menu.clear();
    if (!workspace.document().project().connections.empty())
        menu.addAction(text(msg("Link fill")), &menu,
                       [&workspace] { Q_EMIT workspace.layerRequested(fillLayerOf(workspace.document().project())); })
            ->setObjectName("colourByFill");
    std::map<std::string, QMenu*> submenus;
    forEachMappableMeasure(workspace, topic, [&](const Table& table, const Column& column) {
        QMenu*& submenu = submenus[table.key];
        if (submenu == nullptr)
            submenu = menu.addMenu(text(table.title));
        // The entry keeps the findings, as a live run may replace them while the menu is open.
        QAction* entry =
            submenu->addAction(text(heading(column)).replace('&', "&&"), submenu,
                               [&workspace, &table, &column, kept = workspace.published().at(topic).findings] {
                                   Q_EMIT workspace.layerRequested(columnLayer(table, column.key));
                               });
        entry->setObjectName(qs("colourBy_" + table.key + "_" + column.key));
    });
}

void recolourMainMap(Workspace& workspace, const std::string& topic) {
    auto* map = workspace.window()->findChild<MapEditor*>("map");
    const std::string shown = map != nullptr ? map->picture().layer.key : std::string();
    forEachMappableMeasure(workspace, topic, [&](const Table& table, const Column& column) {
        if (shown != table.key + "_" + column.key)
            return;
        MapLayer layer = columnLayer(table, column.key);
        layer.plane = map->picture().plane;
        map->showLayer(std::move(layer));
    });
}

} // namespace

QWidget* makeMapColourButton(Workspace& workspace, const std::string& topic) {
    const QString title = text(msg("Colour the map by"));
    auto* button = new QPushButton(icon("block-map"), title);
    auto* menu = new QMenu(button);
    button->setMenu(menu);
    QAction* entry = workspace.addAction(Menu::View, "colourMap", title);
    entry->setMenu(menu);
    QObject::connect(menu, &QMenu::aboutToShow, menu,
                     [menu, &workspace, topic] { fillColourMenu(*menu, workspace, topic); });
    const auto enable = [button, entry, &workspace, topic] {
        button->setEnabled(workspace.published().contains(topic) ||
                           !workspace.document().project().connections.empty());
        entry->setEnabled(button->isEnabled());
    };
    QObject::connect(&workspace, &Workspace::publishedChanged, button,
                     [enable, &workspace, topic](const std::string& changed) {
                         enable();
                         const Published* result = workspace.results().find(topic);
                         if (changed == topic && result != nullptr && !result->stale)
                             recolourMainMap(workspace, topic);
                     });
    QObject::connect(&workspace.document(), &Document::changed, button, enable);
    QObject::connect(
        &workspace.document(), &Document::changed, button, [&workspace] { refillMainMap(workspace); },
        Qt::QueuedConnection);
    enable();
    return button;
}

} // namespace trunkline::ui
