#include "core/io/geo/feature_collector.h"
#include "core/io/text/number_text.h"
#include "core/io/text/words.h"

namespace trunkline::io {

bool isUnnamed(std::string_view name) {
    const std::string word = folded(name.substr(0, 40));
    return trimmed(name).empty() || word.starts_with("untitled") || word.ends_with("semtitulo") ||
           word.ends_with("sanstitre") || word.ends_with("sintitulo") ||
           isOneOf(word, {"null", "noname", "unnamed", "placemark", "linemeasure", "pathmeasure"});
}

void FeatureAttributes::add(std::string_view attribute, std::string_view value) {
    if (!trimmed(value).empty())
        values_.emplace(folded(attribute.substr(0, 40)), trimmed(value));
}

std::string FeatureAttributes::first(std::initializer_list<std::string_view> attributes) const {
    for (const std::string_view attribute : attributes)
        if (const auto found = values_.find(attribute); found != values_.end() && !isUnnamed(found->second))
            return found->second;
    return {};
}

void FeatureAttributes::applyTo(RawFeature& feature) const {
    if (isUnnamed(feature.name))
        feature.name = first({"name", "nome", "nom", "nombre", "naam", "sitename", "nodename", "popname", "routename",
                              "linkname", "spanname", "ductname", "cablename", "label", "title", "site", "ref"});
    if (std::string key = first({"nodeid", "siteid", "id", "code"}); !key.empty())
        feature.key = std::move(key);
    if (feature.status.empty())
        feature.status = first({"status"});
    feature.isDuct = first({"kind"}) == "duct" && values_.contains("from") && values_.contains("to");
    if (feature.isDuct)
        feature.lengthKm = plainNumber(first({"lengthkm"}));
    for (const auto& [start, end] : {std::pair{"start", "end"},
                                     {"from", "to"},
                                     {"startnode", "endnode"},
                                     {"fromnode", "tonode"},
                                     {"fromsite", "tosite"},
                                     {"fromid", "toid"},
                                     {"source", "target"},
                                     {"origin", "destination"},
                                     {"aend", "zend"},
                                     {"aend", "bend"},
                                     {"nodea", "nodez"},
                                     {"nodea", "nodeb"},
                                     {"sitea", "sitez"},
                                     {"sitea", "siteb"}}) {
        if (feature.startKey.empty() && feature.endKey.empty() && values_.contains(start) && values_.contains(end)) {
            feature.startKey = first({start});
            feature.endKey = first({end});
        }
    }
}

} // namespace trunkline::io
