#include "core/io/maps/map_export.h"

#include "core/base/unicode.h"
#include "core/findings/json_writer.h"
#include "core/findings/table.h"
#include "core/io/files.h"
#include "core/io/text/words.h"

#include <array>
#include <charconv>
#include <set>

namespace trunkline::io {
namespace {

std::string hexOf(Rgb colour, std::initializer_list<int> shifts) {
    std::string hex;
    for (const int shift : shifts)
        hex.append({"0123456789abcdef"[colour >> (shift + 4) & 15], "0123456789abcdef"[colour >> shift & 15]});
    return hex;
}

void writeGeometry(JsonWriter& json, const MapFeature& feature) {
    const auto writePoint = [&](Point point) { json.array([&] { json.value(point.x).value(point.y); }); };
    const auto writeLine = [&](const Line& line) {
        json.array([&] {
            for (const Point point : line)
                writePoint(point);
        });
    };
    json.member("type", feature.isPoint() ? "Point" : feature.parts.size() == 1 ? "LineString" : "MultiLineString");
    json.key("coordinates");
    if (feature.isPoint())
        return writePoint(feature.parts[0][0]);
    if (feature.parts.size() == 1)
        return writeLine(feature.parts[0]);
    json.array([&] {
        for (const Line& part : feature.parts)
            writeLine(part);
    });
}

void writeProperties(JsonWriter& json, const MapFeature& feature) {
    json.member("name", feature.name);
    for (const auto& [key, value] : feature.properties)
        std::visit([&json, &name = key](const auto& content) { json.member(name, content); }, value);
    if (feature.colour)
        for (const char* key : {"colour", feature.isPoint() ? "marker-color" : "stroke"})
            json.member(key, "#" + hexOf(*feature.colour, {16, 8, 0}));
}

/// For XML or HTML. A dollar sign would begin one of a balloon's placeholders, such as $[name].
std::string asMarkupText(std::string_view raw) {
    const std::string text = withoutControls(validUtf8(raw));
    std::string safe;
    for (std::size_t at = 0; at < text.size(); ++at) {
        const std::string_view three = std::string_view(text).substr(at, 3);
        if (three == "\xEF\xBF\xBE" || three == "\xEF\xBF\xBF") { // XML cannot hold these two.
            safe += ' ';
            at += 2;
        } else if (const std::size_t which = std::string_view("&<>\"$").find(text[at]);
                   which != std::string_view::npos) {
            safe += std::array{"&amp;", "&lt;", "&gt;", "&quot;", "&#36;"}[which];
        } else {
            safe += text[at];
        }
    }
    return safe;
}

void appendDecimal(std::string& text, double number) {
    std::array<char, 400>
        digits; // NOLINT(cppcoreguidelines-pro-type-member-init): clearing it would be most of the work.
    text.append(digits.data(),
                std::to_chars(digits.data(), digits.data() + digits.size(), number, std::chars_format::fixed).ptr);
}

std::string kmlStyleName(const std::optional<Rgb>& colour) {
    return colour ? "c" + hexOf(*colour, {16, 8, 0}) : "plain";
}

/// A viewer's own balloon would show the name and the data as HTML, so it is replaced by the description alone.
std::string kmlStyle(const std::optional<Rgb>& colour) {
    const std::string ink = "<color>ff" + hexOf(colour.value_or(0x0072B2), {0, 8, 16}) + "</color>";
    return "<Style id=\"" + kmlStyleName(colour) + "\"><IconStyle>" + ink + "</IconStyle><LineStyle>" + ink +
           "<width>" + (colour ? "4" : "2") +
           "</width></LineStyle><BalloonStyle><text>$[description]</text></BalloonStyle></Style>\n";
}

void appendKmlGeometry(std::string& kml, const MapFeature& feature) {
    kml += feature.parts.size() > 1 ? "<MultiGeometry>" : "";
    for (const Line& part : feature.parts) {
        kml += feature.isPoint() ? "<Point><coordinates>" : "<LineString><tessellate>1</tessellate><coordinates>";
        for (const Point& point : part) {
            kml += &point == part.data() ? "" : " ";
            appendDecimal(kml, point.x);
            kml += ',';
            appendDecimal(kml, point.y);
        }
        kml += feature.isPoint() ? "</coordinates></Point>" : "</coordinates></LineString>";
    }
    kml += feature.parts.size() > 1 ? "</MultiGeometry>" : "";
}

void appendPlacemark(std::string& kml, const MapFeature& feature) {
    std::string balloon = "<b>" + asMarkupText(feature.name) + "</b>";
    std::string data;
    for (const auto& [key, value] : feature.properties) {
        const auto* number = std::get_if<double>(&value);
        const std::string exact = number != nullptr ? formatNumber({*number, NumberFormat::Exact})
                                                    : asMarkupText(std::get<std::string>(value));
        balloon.append("<br/>").append(key).append(": ").append(number != nullptr ? formatNumber({*number}) : exact);
        data.append("<Data name=\"").append(key).append("\"><value>").append(exact).append("</value></Data>");
    }
    // The description is HTML within XML, so the user's text in it is escaped twice.
    kml += "<Placemark><name>" + asMarkupText(feature.name) + "</name><description>" + asMarkupText(balloon) +
           "</description><styleUrl>#" + kmlStyleName(feature.colour) + "</styleUrl><ExtendedData>" + data +
           "</ExtendedData>";
    appendKmlGeometry(kml, feature);
    kml += "</Placemark>\n";
}

} // namespace

std::string geoJsonText(const FeatureMap& map) {
    JsonWriter json;
    json.object([&] {
        json.member("type", "FeatureCollection");
        if (!map.name.empty())
            json.member("name", map.name);
        json.array("features", [&] {
            for (const MapFeature& feature : map.features)
                json.object([&] {
                    json.member("type", "Feature");
                    json.object("properties", [&] { writeProperties(json, feature); });
                    json.object("geometry", [&] { writeGeometry(json, feature); });
                });
        });
    });
    return json.text();
}

std::string kmlText(const FeatureMap& map) {
    std::string kml =
        "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<kml xmlns=\"http://www.opengis.net/kml/2.2\">\n<Document>\n";
    if (!map.name.empty())
        kml += "<name>" + asMarkupText(map.name) + "</name>\n";
    std::set<std::optional<Rgb>> colours;
    for (const MapFeature& feature : map.features)
        if (colours.insert(feature.colour).second)
            kml += kmlStyle(feature.colour);
    for (const MapFeature& feature : map.features)
        appendPlacemark(kml, feature);
    return kml += "</Document>\n</kml>\n";
}

bool isMapFileName(const std::filesystem::path& path) {
    return isOneOf(folded(path.extension().string()), {"geojson", "kml"});
}

void exportMap(const FeatureMap& map, const std::filesystem::path& path) {
    writeFileAtomically(path, folded(path.extension().string()) == "kml" ? kmlText(map) : geoJsonText(map));
}

} // namespace trunkline::io
