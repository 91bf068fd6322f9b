#include "ui/canvas/map_descriptions.h"

#include "core/model/element_names.h"
#include "core/model/year.h"
#include "core/network/lengths.h"
#include "ui/language/language.h"

namespace trunkline::ui {
namespace {

void describeComponent(const MapScene& scene, int row, QStringList& lines) {
    const Component& component = scene.project().components[row];
    if (const auto km = component.shape.empty() ? component.lengthKm : linkLengthKm(scene.project(), scene.ids(), row))
        lines.append(text(msg("Length: %1 km", *km)));
    if (const double down = unavailability(component); down > 0)
        lines.append(text(msg("Fails for %1 min a year", down * minutesInYear)));
}

} // namespace

QString itemTitle(const MapScene& scene, int item) {
    return text(nameOf(scene.project(), scene.ids(), scene.elementOf(item), NameForm::Heading)).simplified();
}

QString describeItem(const MapPicture& picture, int item) {
    const MapScene& scene = picture.scene;
    const Project& project = scene.project();
    const MapItem& shown = scene.items[item];
    QStringList lines{itemTitle(scene, item)};
    if (shown.directed && isLink(shown.shape))
        lines.append(qs(scene.idOf(shown.from) + " → " + scene.idOf(shown.to)));
    if (shown.list == ListKind::Components)
        describeComponent(scene, item, lines);
    else if (shown.list == ListKind::Trunks)
        lines.append(text(msg("Circuits: %1", totalCircuits(project.trunks[shown.row]))));
    else if (shown.list == ListKind::Connections)
        lines.append(text(msg("Channels: %1", project.connections[shown.row].channels)));
    else
        lines.append(text(msg("Offered traffic: %1 E", project.flows[shown.row].erlangs)));
    if (picture.tint.active()) {
        const MapTint::Entry& entry = picture.tint.entries[item];
        const Axis& measure = picture.layer.measure;
        if (entry.value)
            lines.append(text(measure.title.empty() ? picture.layer.title : measure.title) + ": " + text(*entry.value));
        if (entry.mark >= 0)
            lines.append(text(picture.layer.marks[entry.mark].label));
    }
    return lines.join('\n');
}

} // namespace trunkline::ui
