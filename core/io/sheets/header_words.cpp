#include "core/io/sheets/header_words.h"

#include "core/io/sheets/sheet_columns.h"
#include "core/io/text/list_text.h"
#include "core/io/text/words.h"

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
         {"also_known_as", "id name label code identifier nome nombre codigo node city alias clli"},
         {"from", "origin src orig de origem origen desde von"},
         {"to", "destination dest dst sink para destino hasta nach"},
         {"ends", "endpoints between sites"},
         {"erlangs", "erlang erl traffic offered offeredtraffic trafego trafico"},
         {"internal_erlangs", "internal"},
         {"calls",
          "attempts bhca busyhourcalls callsperhour offeredcalls callsoffered numberofcalls chamadas tentativas"},
         {"holding_s", "aht mht meanholdingtime averageholdingtime avgholdingtime meanduration averageduration "
                       "avgduration duracaomedia tempomedio tempomedioderetencao"},
         {"minutes", "mins callminutes busyhourminutes minutesofuse mou minutos"},
         {"carried_erlangs", "carried erlangscarried trafficcarried carriedload trafegoescoado trafegocursado escoado"},
         {"blocking", "blockingmet congestion gos gradeofservice bloqueio congestionamento"},
         {"length_km", "distance dist comprimento distancia shapelength shapeleng"},
         {"depends_on", "dependencies depends parent"},
         {"risks", "srlg srlgs srg srgs risks sharedrisk sharedrisks riskgroup riskgroups sharedriskgroup "
                   "sharedriskgroups sharedrisklinkgroup sharedrisklinkgroups"},
         {"circuits", "trunks lines channels circuitos troncos"},
         {"via", "path route over physicalpath"},
         {"two_way", "bidirectional bothway bothways duplex"},
         {"reserved", "reservation"},
         {"routes", "route routing path paths alternate alternative overflow rota rotas ruta rutas"},
         {"shares", "routeshares routeweights loadshare loadshares loadbalancing partilhadecarga divisaodecarga"},
         {"also_to", "otherdestinations alternatedestinations alternativedestinations tambempara outrosdestinos"},
         {"max_calls", "sessions maxsessions maximumsessions sessionlicences sessionlicenses calllimit concurrentcalls "
                       "maxconcurrentcalls simultaneouscalls sessoes limitedesessoes chamadassimultaneas"},
         {"prefixes", "prefix numberprefix numberprefixes dialprefix prefixo prefixos"},
         {"retry_share", "retries retryrate retryprobability recallfactor repeticoes rechamadas"},
         {"retry_s", "retrywait retrydelay retryinterval"},
         {"channels", "canais canales"},
         {"working", "path route primary"},
         {"backup", "secondary protectionpath"},
         {"tariff", "price tarifa"},
         {"name", "period loadperiod periodo"},
         {"hours", "hoursperyear hoursyear horas"},
         {"traffic_scale", "scale factor trafficfactor loadfactor"},
         {"cost.capital", "capex capitalcost investment purchaseprice purchasecost installationcost investimento"},
         {"cost.capital_per_km",
          "capexperkm capexkm capitalkm capitalcostperkm costperkm costkm priceperkm custoporkm"},
         {"cost.yearly", "opex yearly annualcost costperyear annualopex opexperyear opexyear annualrent custoanual"},
         {"cost.yearly_per_km", "opexperkm opexkm yearlyperkm annualcostperkm costperkmperyear opexperkmperyear"},
         {"cost.capital_per_circuit",
          "capexpercircuit capexcircuit capitalcostpercircuit costpercircuit pricepercircuit "
          "capitalpersession capexpersession costpersession pricepersession custoporsessao"},
         {"cost.yearly_per_circuit",
          "opexpercircuit opexcircuit yearlypercircuit annualcostpercircuit costpercircuitperyear rentpercircuit "
          "yearlycostpersession opexpersession annualcostpersession custoanualporsessao"},
         {"x", "easting xcoord xcoordinate coordx posx positionx pointx"},
         {"y", "northing ycoord ycoordinate coordy posy positiony pointy"},
         {"longitude", "lon long lng"},
         {"latitude", "lat"},
         {"mttf_h", "mttf mtbf meantimetofailure meantimebetweenfailures"},
         {"mttr_h", "mttr repair timetorepair meantimetorepair"},
         {"fit", "fits failurerate"},
         {"fit_per_km", "fitkm"},
         {"unavailability", "u indisponibilidade indisponibilidad"},
         {"availability", "disponibilidade disponibilidad"}});
    return synonyms;
}

const Vocabulary& vagueHeaders() {
    static const Vocabulary words = vocabularyOf(
        {{"kind", "type category tipo"},
         {"from", "source start a"},
         {"to", "target end b z"},
         {"also_known_as", "no nr number ref objectid fid siteno sitenr sitenumber siteref nodeno nodenr nodenumber "
                           "linkno linknr linknumber cableno cablenumber ductno ductnumber"},
         {"site", "location building at"},
         {"risks", "risk"},
         {"erlangs", "load demand value volume"},
         {"circuits", "capacity size"},
         {"channels", "capacity demand size"}});
    return words;
}

/// Words that identify a column even inside a longer header, as "traffic" does in "Busy hour traffic".
const Vocabulary& headerKeywords() {
    static const Vocabulary words = vocabularyOf({{"id", "id name"},
                                                  {"also_known_as", "id name code"},
                                                  {"kind", "kind type"},
                                                  {"from", "from origin originating source calling origem origen"},
                                                  {"to", "to destination terminating target called destino"},
                                                  {"erlangs", "erlangs erlang erl traffic trafego trafico"},
                                                  {"length_km", "length distance"},
                                                  {"latitude", "latitude lat"},
                                                  {"longitude", "longitude lon lng"},
                                                  {"risks", "srlg srlgs srg"},
                                                  {"circuits", "circuits circuitos"},
                                                  {"routes", "route choice rota ruta"},
                                                  {"working", "working"},
                                                  {"backup", "backup"},
                                                  {"unavailability", "downtime"},
                                                  {"mttf_h", "mttf mtbf"},
                                                  {"mttr_h", "mttr repair"}});
    return words;
}

/// "from" or "to" for a header that joins a side to a word for a place: "Node A", "Z-end site", "source_city".
std::string_view endNamedBy(std::string_view header) {
    std::string side = folded(header.substr(0, header.find_first_of("([")));
    bool place = false;
    for (const std::string_view word :
         {"endpoint", "site", "node", "city", "location", "loc", "pop", "exchange", "switch", "office", "station",
          "point", "side", "end", "clli", "name", "code", "id"}) {
        if (side.size() > word.size() && (side.starts_with(word) || side.ends_with(word))) {
            side.erase(side.starts_with(word) ? 0 : side.size() - word.size(), word.size());
            place = place || !isOneOf(word, {"name", "code", "id"}) || side.size() > 1;
        }
    }
    if (place && isOneOf(side, {"a", "1", "from", "source", "src", "origin", "start", "near", "head", "ingress"}))
        return "from";
    return place && isOneOf(side, {"b", "z", "2", "to", "target", "dst", "dest", "destination", "end", "far", "tail",
                                   "egress"})
               ? "to"
               : "";
}

/// The field that a header names by its unit: "Miles", "CCS", "Cuts per 1000 km per year".
std::string_view fieldNamedByUnit(std::string_view header) {
    const bool rate = hasWord(header, {"failure", "failures", "cut", "cuts", "faults", "fit", "rate"});
    const Unit* unit = rate                ? unitInName(header, Quantity::FailureRate)
                       : header.size() > 1 ? findUnit(header)
                                           : nullptr;
    if (unit == nullptr || unit->symbol == "in")
        return {};
    switch (unit->quantity) {
    case Quantity::Length:
        return rate ? "" : "length_km";
    case Quantity::Traffic:
    case Quantity::BitRate: // To be refused as what it is.
        return rate ? "" : "erlangs";
    case Quantity::Circuits:
        return rate ? "" : "circuits";
    case Quantity::FailureRate:
        return "fit";
    case Quantity::FailureRatePerKm:
        return "fit_per_km";
    default:
        return {};
    }
}

class HeaderMatcher {
public:
    struct Candidate {
        HeaderFit fit = HeaderFit::None;
        bool isOtherName = false; ///< A name goes to "id" if it can.
        std::size_t column = 0;
        const Field* field = nullptr;
        auto operator<=>(const Candidate&) const = default;
    };

    HeaderMatcher(const std::vector<Field>& fields, const Language& language) {
        for (const Field& field : fields) {
            byKey_.emplace(field.key, &field);
            byName_.insert({{folded(field.key), &field}, {folded(field.title.render()), &field}});
            if (language.translate)
                byName_.emplace(folded(field.title.render(language)), &field);
            if (field.key.ends_with("_s"))
                byName_.emplace(nameWithoutUnit(field.key), &field);
        }
    }

    void read(std::size_t column, const std::string& header) {
        column_ = column;
        if (const std::string_view end = endNamedBy(header); !end.empty())
            return add(end, HeaderFit::Synonym);
        readLine(header);
        if (const std::size_t lineEnd = header.rfind('\n'); lineEnd != std::string::npos) {
            add(endNamedBy(header.substr(lineEnd + 1)), HeaderFit::Synonym);
            readLine(header.substr(lineEnd + 1));
        }
    }

    std::vector<Candidate> candidates;

private:
    void add(std::string_view key, HeaderFit fit, bool measuredOnly = false) {
        if (const auto found = byKey_.find(key);
            found != byKey_.end() && (!measuredOnly || unitOfField(key) != nullptr))
            candidates.push_back({key == "also_known_as" && fit != HeaderFit::Key ? HeaderFit::Keyword : fit,
                                  key == "also_known_as", column_, found->second});
    }

    void lookUp(const Vocabulary& vocabulary, const std::string& word, HeaderFit fit, bool measuredOnly = false) {
        for (auto [entry, last] = vocabulary.equal_range(word); entry != last; ++entry)
            add(entry->second, fit, measuredOnly);
    }

    void readLine(const std::string& header) {
        const std::string number = header.ends_with('#') ? "no" : "";
        const std::string whole = folded(header) + number;
        std::string bare = folded(header.substr(0, header.find_first_of("(["))) + number;
        if (isOneOf(bare, {"traffic", "erlangs"}) && whole.find("carried") != std::string::npos)
            return add("carried_erlangs", HeaderFit::Synonym);
        if (bare.starts_with("route"))
            bare.erase(bare.find_last_not_of("0123456789") + 1);
        for (const auto& [form, measured] : {std::pair{whole, false}, {bare, false}, {nameWithoutUnit(header), true}}) {
            for (auto [entry, last] = byName_.equal_range(form); entry != last; ++entry)
                add(entry->second->key, whole == folded(entry->second->key) ? HeaderFit::Key : HeaderFit::Title,
                    measured);
            lookUp(headerSynonyms(), form, HeaderFit::Synonym, measured);
            lookUp(vagueHeaders(), form, HeaderFit::VagueWord, measured);
        }
        const Ids words = wordsOf(header);
        add(fieldNamedByUnit(header), HeaderFit::Synonym);
        // These words make a header about the field, not the field itself.
        if (words.size() > 7 || subjectOfUnitHeader(header) ||
            hasWord(header, {"cost", "price", "growth", "share", "date", "port", "interface", "owner", "contact"}))
            return;
        for (const std::string& word : words)
            lookUp(headerKeywords(), word, HeaderFit::Keyword);
    }

    std::multimap<std::string, const Field*> byName_;
    std::map<std::string_view, const Field*> byKey_;
    std::size_t column_ = 0;
};

} // namespace

std::vector<ColumnMatch> matchHeaders(const Ids& headers, const std::vector<Field>& fields, const Language& language,
                                      const ColumnTest& allows) {
    HeaderMatcher matcher(fields, language);
    for (std::size_t column = 0; column < headers.size(); ++column)
        matcher.read(column, excerpt(headers[column], 100));
    // Of a "Source" and an "A", it is the first that is likelier to tell where the data came from.
    std::ranges::sort(matcher.candidates, {}, [&](const HeaderMatcher::Candidate& candidate) {
        return std::tuple(candidate.fit, folded(headers[candidate.column]) == "source", candidate);
    });
    std::vector<ColumnMatch> matches(headers.size());
    const auto taken = [&](std::string_view key) { return std::ranges::find(matches, key, &ColumnMatch::key); };
    for (const auto& [fit, isOtherName, column, field] : matcher.candidates)
        if (matches[column].key.empty() && field->key != unitColumn &&
            (field->key == "routes" || taken(field->key) == matches.end()) && (!allows || allows(column, *field, fit)))
            matches[column] = {field->key, fit};
    // A table of sites may head its names "Site", which in a table of exchanges is where they stand.
    for (const std::string_view key : {"site", "also_known_as"})
        if (const auto name = taken(key);
            name != matches.end() && taken("id") == matches.end() && (key == "site" || taken("from") == matches.end()))
            name->key = "id";
    return matches;
}

std::optional<std::string> subjectOfUnitHeader(std::string_view header) {
    Ids words = wordsOf(header.substr(0, 100));
    if (std::erase_if(words, [](const std::string& word) {
            return isOneOf(word, {"unit", "units", "uom", "unidade", "unidad", "unite", "einheit"});
        }) == 0)
        return std::nullopt;
    std::string subject;
    for (const std::string& word : words)
        if (!isOneOf(word, {"of", "de", "measure", "measurement", "medida", "time"}))
            subject += (subject.empty() ? "" : " ") + word;
    return subject;
}

std::optional<ComponentKind> kindMeant(std::string_view text, const Language& language) {
    const std::string word = folded(excerpt(text));
    const std::string singular = word.substr(0, word.size() - (word.ends_with('s') ? 1 : 0));
    if (isOneOf(singular, {"node", "building", "pop"}))
        return ComponentKind::Site;
    if (isOneOf(singular, {"link", "conduit", "trench"}))
        return ComponentKind::Duct;
    if (isOneOf(singular, {"srlg", "srg"}))
        return ComponentKind::Risk;
    if (isOneOf(singular, {"switch", "switche"}))
        return ComponentKind::Exchange;
    for (const ComponentKind kind : componentKinds())
        for (const std::string& name : {kindChoice(kind).key, folded(kindChoice(kind).title.render()),
                                        folded(kindChoice(kind).title.render(language))})
            if (name == word || name == singular)
                return kind;
    return std::nullopt;
}

bool isTotalLabel(std::string_view label) {
    const auto total = [](std::string_view word) {
        return isOneOf(folded(word), {"total", "totals", "subtotal", "grandtotal", "sum", "totais", "totales", "totale",
                                      "totaal", "soma", "suma", "summe", "gesamt"});
    };
    return label.size() < 60 &&
           (total(label) || total(label.substr(0, label.find(' '))) || total(label.substr(label.rfind(' ') + 1)));
}

} // namespace trunkline::io
