#include "core/io/sheets/sheet_columns.h"

#include "core/io/text/list_text.h"
#include "core/io/text/words.h"
#include "core/model/year.h"

#include <cmath>
#include <map>

namespace trunkline::io {
namespace {

/// The keys that each folded word can stand for.
using Vocabulary = std::multimap<std::string_view, std::string_view>;

/// Each entry is a key and its words, between spaces.
Vocabulary vocabularyOf(std::initializer_list<std::pair<std::string_view, std::string_view>> entries) {
    Vocabulary vocabulary;
    for (const auto& [key, words] : entries)
        for (const std::string_view word : splitOutsideQuotes(words, {" "}))
            vocabulary.emplace(word, key);
    return vocabulary;
}

/// Headers in common use.
const Vocabulary& headerSynonyms() {
    static const Vocabulary synonyms = vocabularyOf(
        {{"id",
          "name label code identifier nome nombre codigo component site node exchange duct link cable carrier trunk "
          "trunkgroup group flow connection city switch central"},
         {"kind", "type category tipo"},
         {"from", "origin source src start orig a aend enda sitea nodea end1 site1 node1 de origem origen desde von"},
         {"to", "destination dest dst target sink end b z bend zend endb siteb nodeb end2 site2 node2 para destino "
                "hasta nach"},
         {"ends", "endpoints between sites"},
         {"erlangs", "erlang erl traffic offered offeredtraffic load demand value volume trafego trafico"},
         {"internal_erlangs", "internal"},
         {"length_km", "km distance distancekm dist comprimento distancia"},
         {"depends_on", "dependencies depends parent"},
         {"site", "location building at"},
         {"circuits", "trunks lines channels capacity size circuitos troncos"},
         {"via", "path route over physicalpath"},
         {"two_way", "bidirectional bothway bothways duplex"},
         {"reserved", "reservation"},
         {"routes", "route routing path paths alternate alternative overflow rota rotas ruta rutas"},
         {"channels", "capacity demand size canais canales"},
         {"working", "path route primary"},
         {"backup", "secondary protectionpath"},
         {"tariff", "price tarifa"},
         {"longitude", "lon long lng"},
         {"latitude", "lat"},
         {"mttf_h", "mttf mtbf mtbfh meantimetofailure"},
         {"mttr_h", "mttr repair timetorepair meantimetorepair"},
         {"fit", "fits"},
         {"fit_per_km", "fitkm"},
         {"unavailability", "u indisponibilidade indisponibilidad"},
         {"availability", "disponibilidade disponibilidad"}});
    return synonyms;
}

/// Words that identify a column even inside a longer header, as "traffic" does in "Busy hour traffic".
const Vocabulary& headerKeywords() {
    static const Vocabulary words = vocabularyOf({{"id", "id name"},
                                                  {"kind", "kind type"},
                                                  {"from", "from origin originating source calling origem origen"},
                                                  {"to", "to destination terminating target called destino"},
                                                  {"erlangs", "erlangs erlang erl traffic trafego trafico"},
                                                  {"length_km", "length distance"},
                                                  {"circuits", "circuits circuitos"},
                                                  {"routes", "route choice rota ruta"},
                                                  {"working", "working"},
                                                  {"backup", "backup"},
                                                  {"mttf_h", "mttf mtbf"},
                                                  {"mttr_h", "mttr repair"}});
    return words;
}

std::string_view withoutBrackets(std::string_view header) {
    return header.substr(0, header.find_first_of("(["));
}

Ids foldedWords(std::string_view header) {
    Ids words;
    while (!header.empty()) {
        const std::string_view word = header.substr(0, header.find_first_of(" _-.,()[]\n"));
        if (!word.empty())
            words.push_back(folded(word));
        header.remove_prefix(std::min(word.size() + 1, header.size()));
    }
    return words;
}

/// A field that a column's header may name. Rank 0 is a match by key, 1 by title, 2 by synonym and 3 by keyword.
struct HeaderMatch {
    int rank = 0;
    std::size_t column = 0;
    std::size_t field = 0;
    auto operator<=>(const HeaderMatch&) const = default;
};

std::vector<HeaderMatch> headerMatches(const Ids& headers, const std::vector<Field>& fields, const Language& language,
                                       bool loosely) {
    std::multimap<std::string, std::size_t> byName;
    std::map<std::string_view, std::size_t> byKey;
    for (const Field& field : fields) {
        const std::size_t number = byKey.size();
        byKey.emplace(field.key, number);
        byName.insert({{folded(field.key), number}, {folded(field.title.render()), number}});
        if (language.translate)
            byName.emplace(folded(field.title.render(language)), number);
    }
    std::vector<HeaderMatch> matches;
    for (std::size_t column = 0; column < headers.size(); ++column) {
        const std::string header = excerpt(headers[column], 100);
        const auto lookUp = [&](const Vocabulary& vocabulary, const std::string& word, int rank) {
            for (auto [entry, last] = vocabulary.equal_range(word); entry != last; ++entry)
                if (const auto field = byKey.find(entry->second); field != byKey.end())
                    matches.push_back({rank, column, field->second});
        };
        std::string bare = folded(withoutBrackets(header));
        if (bare.starts_with("route"))
            bare.erase(bare.find_last_not_of("0123456789") + 1);
        for (const std::string& form : {folded(header), bare}) {
            for (auto [entry, last] = byName.equal_range(form); entry != last; ++entry)
                matches.push_back({folded(header) == folded(fields[entry->second].key) ? 0 : 1, column, entry->second});
            lookUp(headerSynonyms(), form, 2);
        }
        if (const Ids words = loosely ? foldedWords(header) : Ids(); words.size() <= 6)
            for (const std::string& word : words)
                lookUp(headerKeywords(), word, 3);
    }
    std::ranges::sort(matches);
    return matches;
}

Field numberPart(const char* key, Message title, double minimum = 0) {
    return {.key = key, .title = std::move(title), .minimum = minimum, .type = FieldType::Number};
}

std::vector<Field> makeColumnFields(ListKind list) {
    std::vector<Field> fields = schemaOf(list).fields;
    if (list == ListKind::Components)
        fields.insert(fields.end(), {{.key = "from", .title = msg("From")},
                                     {.key = "to", .title = msg("To")},
                                     {.key = "site", .title = msg("Site")},
                                     numberPart("x", verbatim("x"), -HUGE_VAL),
                                     numberPart("y", verbatim("y"), -HUGE_VAL),
                                     numberPart("longitude", msg("Longitude"), -360),
                                     numberPart("latitude", msg("Latitude"), -90)});
    if (list == ListKind::Components || list == ListKind::Catalogue)
        fields.insert(fields.end(),
                      {numberPart("unavailability", msg("Unavailability")),
                       numberPart("availability", msg("Availability")), numberPart("mttf_h", msg("Time to failure")),
                       numberPart("fit", verbatim("FIT")), numberPart("fit_per_km", verbatim("FIT/km")),
                       numberPart("mttr_h", msg("Repair time"))});
    if (list == ListKind::Trunks)
        fields.insert(fields.end(),
                      {{.key = "circuits", .title = msg("Circuits"), .maximum = 1e7, .type = FieldType::Integer},
                       {.key = "via", .title = msg("Path"), .type = FieldType::Ids}});
    fields.push_back({.key = otherKeysColumn, .title = msg("Other keys")});
    return fields;
}

using Units = std::vector<std::pair<std::string_view, double>>;

Units unitsOf(std::string_view key) {
    const double seconds = key.ends_with("_h") ? 3600 : 1;
    if (key == "length_km")
        return {
            {" km kms kilometres kilometers ", 1}, {" m metres meters metros ", 1e-3}, {" mi mile miles ", 1.609344}};
    if (key.ends_with("erlangs"))
        return {{" e erl erlang erlangs ", 1}, {" me merl ", 1e-3}, {" ccs ", 1.0 / 36}};
    if (key.ends_with("_h") || key == "holding_s")
        return {{" s sec seconds ", 1 / seconds},
                {" min mins minutes minutos ", 60 / seconds},
                {" h hr hrs hour hours horas ", 3600 / seconds},
                {" d day days dias ", 24 * 3600 / seconds},
                {" y yr year years anos ", hoursInYear * 3600 / seconds}};
    return {};
}

} // namespace

const std::vector<Field>& columnFields(ListKind list) {
    static const std::vector<std::vector<Field>> all = [] {
        std::vector<std::vector<Field>> lists;
        for (int kind = 0; kind <= static_cast<int>(ListKind::Project); ++kind)
            lists.push_back(makeColumnFields(static_cast<ListKind>(kind)));
        return lists;
    }();
    return all[static_cast<std::size_t>(list)];
}

Ids matchHeaders(const Ids& headers, const std::vector<Field>& fields, const Language& language, bool loosely) {
    Ids keys(headers.size());
    std::vector<bool> taken(fields.size());
    for (const auto& [rank, column, number] : headerMatches(headers, fields, language, loosely)) {
        if (keys[column].empty() && (!taken[number] || fields[number].key == "routes")) {
            keys[column] = fields[number].key;
            taken[number] = true;
        }
    }
    // A table of sites may head its names "Site", which in a table of exchanges is where they stand.
    if (const auto site = std::ranges::find(keys, "site"); site != keys.end() && std::ranges::count(keys, "id") == 0)
        *site = "id";
    return keys;
}

std::optional<double> unitFactor(std::string_view header, std::string_view key) {
    const Units units = unitsOf(key);
    const Ids words = foldedWords(header);
    if (units.empty() || words.size() < 2)
        return 1;
    for (const auto& [names, factor] : units)
        if (names.find(" " + words.back() + " ") != std::string_view::npos)
            return factor;
    return withoutBrackets(header).size() == header.size() ? std::optional(1.0) : std::nullopt;
}

} // namespace trunkline::io
