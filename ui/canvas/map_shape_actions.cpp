#include "core/network/lengths.h"
#include "ui/canvas/map_actions.h"
#include "ui/canvas/map_editor.h"
#include "ui/canvas/map_picture.h"
#include "ui/canvas/tools/shape_edits.h"
#include "ui/language/language.h"

#include <QAction>

namespace trunkline::ui {
namespace {

std::vector<int> pickedWithShape(const MapEditor& editor) {
    const MapScene& scene = editor.picture().scene;
    std::vector<int> links;
    for (const ElementRef& element : editor.workspace().selection().elements())
        if (const int item = scene.find(element); item >= 0 && scene.items[item].line)
            links.push_back(item);
    return links;
}

void straightenPicked(MapEditor& editor, const QString& name) {
    const std::vector<int> links = pickedWithShape(editor);
    editor.edit(name, [&](Project& project) {
        for (const int link : links)
            setShape(project, {}, link);
    });
    if (links.size() == 1)
        editor.tellLengthOf(links.front());
}

/// The length of the one picked link's shape, if another is written.
std::optional<double> otherLength(const MapEditor& editor) {
    const MapScene& scene = editor.picture().scene;
    const std::vector<int> links = pickedWithShape(editor);
    if (links.size() != 1)
        return std::nullopt;
    const std::optional<double> written = scene.project().components[links.front()].lengthKm;
    const std::optional<double> km = kmAlongLine(scene.project(), scene.ids(), links.front());
    return written && km && !isMeasured(*written, *km) ? km : std::nullopt;
}

} // namespace

void addMapShapeActions(MapEditor& editor, MapActions& actions) {
    addSelectionAction(
        editor, actions, "straighten", msg("Straighten its line"), msg("Straighten"),
        [&editor] { return !pickedWithShape(editor).empty(); },
        [&editor](const QString& name) { straightenPicked(editor, name); });
    addSelectionAction(
        editor, actions, "measureLine", msg("Take its length from its line"), msg("Measure length"),
        [&editor] { return otherLength(editor).has_value(); },
        [&editor](const QString& name) {
            const int link = pickedWithShape(editor).front();
            editor.edit(name, [&](Project& project) {
                project.components[link].lengthKm = toTheMetre(otherLength(editor).value_or(0));
            });
            editor.tellLengthOf(link);
        });
}

} // namespace trunkline::ui
