#include "core/io/geo/feature_collector.h"
#include "core/io/geo/gdal/gdal_files.h"
#include "core/io/geo/geo_formats.h"
#include "core/io/geo/json_coordinates.h"
#include "core/io/text/number_text.h"
#include "core/io/text/words.h"
#include "core/io/topology/json_topology.h"

#include <charconv>
#include <utility>

namespace trunkline::io {
namespace {

std::string memberText(const Json& object, const char* key) {
    const Json& value = jsonMember(object, {key});
    return value.is_structured() ? std::string() : jsonText(value);
}

bool isOfdsNetwork(const Json& value) {
    return jsonMember(value, {"spans"}).is_array() ||
           (jsonMember(value, {"nodes"}).is_array() && !value["nodes"].empty() &&
            jsonMember(jsonMember(value["nodes"][0], {"location"}), {"type"}) == "Point" &&
            !jsonMember(value, {"edges"}).is_array() &&
            // OFDS has "links" too: to its schema.
            (!jsonMember(value, {"links"}).is_array() || value["links"].empty() || value["links"][0].contains("href")));
}

bool isGeoJson(const Json& value) {
    if (value.is_array())
        return !value.empty() && isGeoJson(value[0]);
    const std::string type = folded(memberText(value, "type"));
    const Json& networks = jsonMember(value, {"networks"});
    return isOneOf(type, {"featurecollection", "feature", "geometrycollection"}) ||
           (!type.empty() && (value.contains(JsonAndCoordinates::key) || value.contains("coordinates"))) ||
           isOfdsNetwork(value) || (networks.is_array() && std::ranges::any_of(networks, isOfdsNetwork));
}

/// The EPSG code in the "crs" member of GeoJSON before 2016, or 0 for plain longitude and latitude.
int epsgCodeOf(const Json& crs) {
    const Json& properties = crs.contains("properties") ? crs["properties"] : crs;
    const std::string name = jsonText(crs.is_string() ? crs : jsonMember(properties, {"name", "code", "href"}));
    const std::string word = folded(name);
    if (name.empty() || word.ends_with("crs84") || word.ends_with("crs84h") || word == "wgs84")
        return 0;
    const std::size_t digits = name.find_last_not_of("0123456789") + 1;
    int code = -1;
    if (digits == 0 || word.find("epsg") != std::string::npos)
        std::from_chars(name.data() + digits, name.data() + name.size(), code);
    if (code <= 0)
        throw unknownProjection(name);
    return code == 4326 || code == 4979 ? 0 : code == 900913 ? 3857 : code;
}

class GeoJsonReader {
public:
    GeoJsonReader(std::vector<JsonCoordinates> coordinates, const std::stop_token& stop)
        : coordinates_(std::move(coordinates)), collector_(stop) {}

    GeoFeatures read(const Json& document, Problems notes) {
        collector_.whole().notes = std::move(notes);
        collector_.whole().name = memberText(document, "name");
        readObject(document);
        return collector_.finish(collector_.whole().networkNames.empty() ? verbatim("GeoJSON") : verbatim("OFDS"));
    }

private:
    void readObject(const Json& value) {
        const Json& members = value.is_array() ? value : jsonMember(value, {"features", "networks"});
        if (const Json& crs = jsonMember(value, {"crs"}); !crs.is_null() && !isOfdsNetwork(value))
            useProjection(epsgCodeOf(crs));
        if (members.is_array()) {
            for (const Json& member : members)
                readObject(member);
        } else if (jsonMember(value, {"spans", "nodes"}).is_array()) {
            readOfdsNetwork(value);
        } else {
            readFeature(value);
        }
    }

    void useProjection(int code) {
        if (std::exchange(epsgCode_, code) != code)
            toDegrees_ = code == 0 ? nullptr : projectionToDegrees(code, collector_.whole().notes);
    }

    void readGeometry(const Json& geometry, RawFeature& feature) {
        const std::string type = folded(memberText(geometry, "type"));
        if (const Json& members = jsonMember(geometry, {"geometries"}); members.is_array()) {
            for (const Json& member : members)
                readGeometry(member, feature);
            return;
        }
        const Json& row = jsonMember(geometry, {JsonAndCoordinates::key});
        if (!row.is_number_unsigned() || row.get<std::size_t>() >= coordinates_.size()) {
            if (!jsonMember(geometry, {"coordinates"}).is_null() || geometry.is_string())
                feature.fault = coordinatesAreNotNumbers();
            return;
        }
        JsonCoordinates& coordinates = coordinates_[row.get<std::size_t>()];
        if (coordinates.broken)
            feature.fault = coordinatesAreNotNumbers();
        for (std::vector<Line>& group : std::exchange(coordinates.groups, {})) {
            if (type.ends_with("polygon")) {
                feature.polygons.push_back(std::move(group));
            } else if (type.ends_with("linestring")) {
                std::ranges::move(group, std::back_inserter(feature.lines));
            } else if (type.ends_with("point")) {
                for (const Line& run : group)
                    feature.points.insert(feature.points.end(), run.begin(), run.end());
            } else {
                feature.fault = msg("its geometry is of the unknown type “%1”", excerpt(memberText(geometry, "type")));
            }
        }
    }

    void add(RawFeature feature) {
        if (toDegrees_)
            toDegrees_(feature);
        collector_.add(std::move(feature));
    }

    /// Returns a key for it, which is never empty.
    std::string noteNetwork(const Json& network) {
        const std::string name = memberText(network, "name");
        std::string id = "ofds " + (memberText(network, "id").empty() ? name : memberText(network, "id"));
        collector_.whole().networkNames.emplace(id, name);
        return id;
    }

    /// In OFDS's GeoJSON a span holds a copy of each of its nodes, so that its file can be read alone.
    std::string endOfSpan(const Json& node, const std::string& network) {
        if (!node.is_object())
            return node.is_array() ? std::string() : jsonText(node);
        RawFeature cited{
            .name = memberText(node, "name"), .key = memberText(node, "id"), .network = network, .cited = true};
        readGeometry(jsonMember(node, {"location"}), cited);
        std::string key = cited.key.empty() ? cited.name : cited.key;
        if (cited.fault.empty() && (!cited.points.empty() || (!cited.key.empty() && !network.empty())))
            citedNodes_.push_back(std::move(cited));
        return key;
    }

    void readMember(const Json& properties, const Json& geometry, RawFeature feature) {
        readGeometry(geometry, feature);
        if (!feature.network.empty() || jsonMember(properties, {"start"}).is_object()) {
            feature.startKey = endOfSpan(jsonMember(properties, {"start"}), feature.network);
            feature.endKey = endOfSpan(jsonMember(properties, {"end"}), feature.network);
        }
        feature.lengthKm = plainNumber(memberText(properties, "fibreLength"));
        FeatureAttributes attributes;
        if (properties.is_object())
            for (const auto& [attribute, value] : properties.items())
                if (value.is_string() || value.is_number())
                    attributes.add(attribute, jsonText(value));
        attributes.applyTo(feature);
        add(std::move(feature));
        for (RawFeature& node : std::exchange(citedNodes_, {}))
            add(std::move(node));
    }

    void readFeature(const Json& value) {
        const Json& properties = jsonMember(value, {"properties"});
        const Json& network = jsonMember(properties, {"network"});
        readMember(properties, value.contains("geometry") ? value["geometry"] : value,
                   {.key = memberText(value, "id"), .network = network.is_object() ? noteNetwork(network) : ""});
    }

    void readOfdsNetwork(const Json& network) {
        const std::string id = noteNetwork(network);
        for (const auto& [list, geometry] : {std::pair{"nodes", "location"}, {"spans", "route"}})
            for (const Json& member : jsonMember(network, {list}))
                readMember(member, jsonMember(member, {geometry}), {.network = id});
    }

    std::vector<JsonCoordinates> coordinates_;
    FeatureCollector collector_;
    std::vector<RawFeature> citedNodes_;
    int epsgCode_ = 0;
    ToDegrees toDegrees_;
};

} // namespace

std::optional<GeoFeatures> readGeoJson(std::string_view text, const std::stop_token& stop) {
    const auto has = [&](std::string_view word) { return text.find(word) != std::string_view::npos; };
    if (!has("\"coordinates\"") && !has("\"Feature") && !has("\"spans\""))
        return std::nullopt;
    JsonAndCoordinates extracted = extractCoordinates(text);
    Problems notes;
    const Json document = parseForeignJson(extracted.text, notes);
    if (!isGeoJson(document))
        return std::nullopt;
    return GeoJsonReader(std::move(extracted.coordinates), stop).read(document, std::move(notes));
}

} // namespace trunkline::io
