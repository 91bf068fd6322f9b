#include "ui/canvas/map_file_export.h"

#include "core/io/maps/map_export.h"
#include "ui/canvas/map_picture.h"
#include "ui/canvas/map_view.h"
#include "ui/document/file_dialogs.h"
#include "ui/language/language.h"

namespace trunkline::ui {

void askToExportMap(QWidget* parent, const Project& project, const MapLayer& layer) {
    writeOrReport(parent, [&] {
        const bool plain = layer.values.empty() && layer.marks.empty();
        // Made first, so that a project which is not in degrees is refused before a file is asked for.
        const io::FeatureMap map = plain ? io::networkFeatures(layer.project ? *layer.project : project)
                                         : io::layerFeatures(project, layer, language());
        const QString path = askSavePath(parent, text(msg("Export as GeoJSON or KML")), qs(map.name),
                                         {"GeoJSON (*.geojson)", "KML (*.kml)"});
        if (path.isEmpty())
            return;
        io::exportMap(map, path.toStdString());
        if (!map.warnings.empty())
            showProblemList(parent, text(msg("Wrote “%1”.", path.toStdString())), map.warnings);
    });
}

void askToExportMap(MapView& map) {
    askToExportMap(map.window(), map.picture().scene.project(), map.picture().layer);
}

} // namespace trunkline::ui
