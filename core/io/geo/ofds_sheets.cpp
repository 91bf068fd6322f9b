#include "core/io/geo/coordinate_text.h"
#include "core/io/geo/feature_collector.h"
#include "core/io/geo/geo_formats.h"
#include "core/io/text/number_text.h"

#include <algorithm>

namespace trunkline::io {
namespace {

/// A table whose headers are paths into the standard's JSON, such as "spans/0/start".
class OfdsTable {
public:
    explicit OfdsTable(const Sheet& sheet) : sheet_(sheet) {
        while (headerRow_ + 1 < sheet.rows.size() && sheet.rows[headerRow_].empty())
            ++headerRow_;
        for (std::size_t column = 0; !sheet.rows.empty() && column < sheet.rows[headerRow_].size(); ++column)
            columns_.emplace(sheet.rows[headerRow_][column].text, column);
    }

    bool has(const std::string& header) const { return columns_.contains(header); }
    std::string at(std::size_t row, const std::string& header) const {
        return has(header) ? sheet_.at(row, columns_.at(header)).text : std::string();
    }
    /// The standard's template has rows of guidance under its headers, which start with "#".
    bool holdsData(std::size_t row) const {
        return row > headerRow_ && !sheet_.rows[row].empty() && !sheet_.rows[row][0].text.starts_with('#');
    }

private:
    const Sheet& sheet_;
    std::size_t headerRow_ = 0;
    std::map<std::string, std::size_t> columns_;
};

/// Reads "x,y;x,y" or, as later versions of the standard write it, "LINESTRING (x y, x y)".
void readOfdsGeometry(std::string text, bool isNode, RawFeature& feature) {
    if (text.size() == cellCapacity)
        feature.fault = msg("its coordinates were cut off where the spreadsheet's cell ends");
    const bool wellKnownText = text.find('(') != std::string::npos;
    if (wellKnownText)
        for (char& letter : text)
            letter = letter == ',' ? ' ' : letter;
    for (std::size_t start = 0; start < text.size();) {
        const std::size_t end = std::min(text.find(')', start), text.size());
        const std::string_view part = std::string_view(text).substr(start, end - start);
        std::optional<Line> points = pointsInText(part.substr(part.rfind('(') + 1));
        if (!points)
            feature.fault = coordinatesAreNotNumbers();
        else if (isNode)
            feature.points.insert(feature.points.end(), points->begin(), points->end());
        else
            feature.lines.push_back(std::move(*points));
        start = end + 1;
    }
}

} // namespace

std::optional<GeoFeatures> readOfdsSheets(const std::vector<Sheet>& sheets, const std::stop_token& stop) {
    FeatureCollector collector(stop);
    std::map<std::string, std::string> names;
    bool recognised = false;
    for (const Sheet& sheet : sheets) {
        const OfdsTable table(sheet);
        const bool nodes = table.has("nodes/0/id");
        const std::string list = nodes ? "nodes/0/" : "spans/0/";
        const std::string geometry = list + (nodes ? "location" : "route");
        // Other tables repeat a node's or a span's id, to list what belongs to it.
        const bool features = table.has(list + "id") && (table.has(geometry) || table.has(geometry + "/coordinates") ||
                                                         table.has(list + "start") || table.has(list + "name"));
        recognised = recognised || table.has(list + "id");
        for (std::size_t row = 1; row < sheet.rows.size() && (features || table.has("name")); ++row) {
            if (!table.holdsData(row))
                continue;
            const std::string network = "ofds " + table.at(row, "id");
            if (!features) {
                names.emplace(network, table.at(row, "name"));
                continue;
            }
            RawFeature feature{.name = table.at(row, list + "name"),
                               .key = table.at(row, list + "id"),
                               .network = network,
                               .startKey = table.at(row, "spans/0/start"),
                               .endKey = table.at(row, "spans/0/end"),
                               .status = table.at(row, list + "status"),
                               .lengthKm = plainNumber(table.at(row, "spans/0/fibreLength"))};
            readOfdsGeometry(table.at(row, table.has(geometry) ? geometry : geometry + "/coordinates"), nodes, feature);
            collector.add(std::move(feature));
        }
    }
    if (!recognised)
        return std::nullopt;
    collector.whole().networkNames = std::move(names);
    return collector.finish(verbatim("OFDS"));
}

} // namespace trunkline::io
