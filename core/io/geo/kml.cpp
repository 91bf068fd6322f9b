#include "core/io/geo/coordinate_text.h"
#include "core/io/geo/feature_collector.h"
#include "core/io/geo/geo_formats.h"
#include "core/io/import/imported.h"
#include "core/io/text/words.h"
#include "core/io/text/xml_document.h"
#include "core/io/topology/html_text.h"

namespace trunkline::io {
namespace {

std::string kmlName(pugi::xml_node element) {
    return withoutEntities(trimmed(ownText(element.child("name"))));
}

void addKmlPoints(std::string_view text, Line& run, RawFeature& feature) {
    if (const std::optional<Line> points = pointsInText(text))
        run.insert(run.end(), points->begin(), points->end());
    else
        feature.fault = coordinatesAreNotNumbers();
}

Line kmlPoints(pugi::xml_node geometry, RawFeature& feature) {
    Line run;
    for (const pugi::xml_node list : geometry)
        if (isOneOf(list.name(), {"coordinates", "coord"}))
            addKmlPoints(ownText(list), run, feature);
    return run;
}

void readKmlGeometry(pugi::xml_node parent, RawFeature& feature) {
    for (const pugi::xml_node element : parent) {
        const std::string_view kind = element.name();
        if (kind == "Point") {
            const Line points = kmlPoints(element, feature);
            feature.points.insert(feature.points.end(), points.begin(), points.end());
        } else if (kind == "Model") {
            const pugi::xml_node place = element.child("Location");
            addKmlPoints(ownText(place.child("longitude")) + "," + ownText(place.child("latitude")), feature.points,
                         feature);
        } else if (isOneOf(kind, {"LineString", "LinearRing", "Track"})) {
            feature.lines.push_back(kmlPoints(element, feature));
        } else if (kind == "Polygon") {
            std::vector<Line>& rings = feature.polygons.emplace_back();
            for (const pugi::xml_node ring : elementsNamed(element, "LinearRing"))
                rings.push_back(kmlPoints(ring, feature));
        } else if (kind.starts_with("Multi") || kind == "GeometryCollection") {
            readKmlGeometry(element, feature);
        }
    }
}

/// A GIS that exports KML puts the attributes in the description, as a table of names and values.
void addDescribedAttributes(const std::string& description, FeatureAttributes& attributes) {
    for (std::size_t row = description.find("<tr"); row != std::string::npos;) {
        const std::size_t next = description.find("<tr", row + 1);
        const std::string cells = withoutHtml("<html>" + description.substr(row, next - row));
        if (const std::size_t gap = cells.find('\n'); gap != std::string::npos)
            attributes.add(cells.substr(0, gap), cells.substr(gap));
        row = next;
    }
}

class KmlReader {
public:
    explicit KmlReader(const std::stop_token& stop) : collector_(stop) {}

    GeoFeatures read(const pugi::xml_document& document) {
        readContainer(document, {});
        Problems& notes = collector_.whole().notes;
        noteAbout(notes, "network-link", links_,
                  msg("Links to other files are never followed. Save what they show as KML, and import that too: %1."),
                  Severity::Warning);
        noteAbout(notes, "overlay", pictures_, msg("These pictures were left out: %1."), Severity::Warning);
        return collector_.finish(verbatim("KML"));
    }

private:
    void readContainer(pugi::xml_node container, const std::string& folder) {
        for (const pugi::xml_node element : container) {
            const std::string_view kind = element.name();
            if (kind == "Placemark") {
                readPlacemark(element, folder);
            } else if (kind == "NetworkLink") {
                const std::vector<pugi::xml_node> targets = elementsNamed(element, "href");
                links_.push_back(targets.empty() ? kmlName(element) : excerpt(trimmed(ownText(targets[0])), 100));
            } else if (isOneOf(kind, {"GroundOverlay", "PhotoOverlay"})) {
                pictures_.push_back(kmlName(element).empty() ? std::string(kind) : excerpt(kmlName(element)));
            } else if (kind == "Folder") {
                readContainer(element, excerpt(kmlName(element), 200));
            } else {
                if (kind == "Document" && collector_.whole().name.empty())
                    nameWhole(kmlName(element));
                readContainer(element, folder);
            }
        }
    }

    /// Google Earth names a document after its file.
    void nameWhole(std::string name) {
        if (name.ends_with(".kml") || name.ends_with(".kmz"))
            name.resize(name.size() - 4);
        if (!isUnnamed(name) && name != "doc")
            collector_.whole().name = std::move(name);
    }

    void readPlacemark(pugi::xml_node placemark, const std::string& folder) {
        RawFeature feature{.name = kmlName(placemark)};
        readKmlGeometry(placemark, feature);
        FeatureAttributes attributes;
        for (const pugi::xml_node data : elementsNamed(placemark.child("ExtendedData"), "Data"))
            attributes.add(data.attribute("name").value(), ownText(data.child("value")));
        for (const pugi::xml_node data : elementsNamed(placemark.child("ExtendedData"), "SimpleData"))
            attributes.add(data.attribute("name").value(), ownText(data));
        addDescribedAttributes(ownText(placemark.child("description")), attributes);
        attributes.applyTo(feature);
        if (feature.name.empty() && feature.points.empty())
            feature.name = folder;
        collector_.add(std::move(feature));
    }

    FeatureCollector collector_;
    Ids links_;
    Ids pictures_;
};

} // namespace

GeoFeatures readKml(std::string_view text, const std::stop_token& stop) {
    return KmlReader(stop).read(parseXml(text));
}

} // namespace trunkline::io
