#include "core/io/records/record_columns.h"

#include "core/io/records/call_cells.h"
#include "core/io/records/written_time.h"
#include "core/io/sheets/sheet.h"
#include "core/io/text/words.h"
#include "core/model/characters.h"

#include <algorithm>

namespace trunkline::io {
namespace {

using SampleRows = std::span<const std::vector<std::string>>;

/// A part that a column may hold. The lowest ranks choose first.
struct PartClaim {
    int rank = 0;
    std::size_t column = 0;
    RecordPart part = RecordPart::Start;
    auto operator<=>(const PartClaim&) const = default;
};

class RecordColumn {
public:
    RecordColumn(const std::string& header, SampleRows rows, std::size_t column, std::vector<PartClaim>& claims)
        : name_(folded(header)), words_(wordsOf(header)), cells_(filledCells(rows, column)), column_(column),
          claims_(claims) {
        constexpr std::size_t cellsJudged = 40;
        cells_.resize(std::min(cells_.size(), cellsJudged));
    }

    void claim() {
        if (!claimTime() && !claimDuration() && !claimResult())
            claimParty();
    }

private:
    bool holds(std::string_view parts) const { return holdsAnyOf(name_, parts); }
    bool hasWord(std::initializer_list<std::string_view> wanted) const {
        return std::ranges::any_of(words_, [&](const std::string& word) { return isOneOf(word, wanted); });
    }
    bool mostly(const auto& test) const { return 2 * std::ranges::count_if(cells_, test) > std::ssize(cells_); }
    bool add(RecordPart part, int rank) {
        claims_.push_back({rank, column_, part});
        return true;
    }

    bool namesSpan() const {
        return holds("dura length elapsed holding sessiontime billsec talk conversa tempo ringing ringtime ringsec") ||
               hasWord({"ring", "toque", "total", "totals", "billed", "billable", "hold", "wait"});
    }

    bool claimTime() {
        using enum RecordPart;
        std::vector<WrittenTime> times;
        for (const std::string_view cell : cells_)
            if (const std::optional<WrittenTime> time = writtenTimeInAnyOrder(cell))
                times.push_back(*time);
        const auto most = [&](const auto& test) { return 2 * std::ranges::count_if(times, test) > std::ssize(times); };
        const bool start = holds("start inici setup origination begin seiz comeco");
        const bool end = holds("disconnect release stop hangup finish termin deslig endtime enddate endstamp") ||
                         hasWord({"end", "ended", "fim", "final"});
        const bool answer = !end && holds("answer connect atend");
        const bool named =
            start || end || answer || holds("date time data hora epoch stamp when") || name_ == "dia" || name_ == "day";
        // Unanswered calls often have zeros for the time of the answer.
        if (times.empty() || (!answer && 3 * times.size() < cells_.size()))
            return isOneOf(name_, {"time", "hora", "starttime", "horainicio"}) &&
                   mostly([](std::string_view cell) { return timeOfDayInNumber(cell).has_value(); }) && add(Start, 4);
        const bool dated = most([](const WrittenTime& time) { return time.day.has_value(); });
        // Telephone numbers and milliseconds can pass for counts of seconds or of days.
        const bool numbers = most([](const WrittenTime& time) { return time.isNumber; });
        const bool ofParty = holds("num party") || isOneOf(name_, {"terminating", "origination", "connected"});
        if ((numbers && (!named || ofParty)) || ((numbers || !dated) && namesSpan()))
            return false;
        const int rank = start || end || answer ? 0 : named ? 1 : 2;
        if (dated && std::ranges::all_of(times, [](const WrittenTime& time) { return time.seconds.value_or(0) == 0; }))
            return answer || add(end ? EndDate : Date, rank);
        if (!dated && name_ == "calltime")
            add(Duration, 9);
        return (dated || named) && add(end ? End : answer ? Answer : Start, dated ? rank : rank + 3);
    }

    bool claimDuration() {
        const bool timed = holds("sec segundo minut time") || hasWord({"dur", "min", "mins", "ms", "s", "seg"});
        if ((!namesSpan() && !timed) || holds("cost price amount custo valor preco wait queue espera pdd setup zone") ||
            hasWord({"hold", "rate"}) ||
            !(cells_.empty() || mostly([](std::string_view cell) { return secondsInDuration(cell, {}).has_value(); })))
            return false;
        const int rank = (holds("total") ? 0 : 2) + (holds("dura") ? 0 : 2) + (cells_.empty() ? 4 : 0);
        if (holds("bill talk conversa tarif fatur factur cobra charg connected answered rated"))
            return add(RecordPart::Talk, rank);
        if (name_.starts_with("ring") || hasWord({"ring", "ringing", "toque", "alerting"}))
            return add(RecordPart::Ringing, rank);
        if (holds("dura length elapsed holding sessiontime tempo second segundo minut totaltime") ||
            hasWord({"dur", "sec", "secs", "mins"}))
            return add(RecordPart::Duration, rank + (isOneOf(name_, {"duration", "duracao"}) ? 0 : 1));
        return false;
    }

    bool claimResult() {
        const auto isKnown = [](std::string_view cell) { return callResultOf(cell) != CallResult::Unknown; };
        const bool sure = holds("result disposition status outcome desfecho situacao cause causa reason motivo q850");
        const bool likely =
            holds("response resposta sipcode codigosip release hangup disconnect termination") ||
            isOneOf(name_, {"state", "callstate", "estado", "estadodachamada", "code", "codigo", "sip"});
        const bool worded = mostly([&](std::string_view cell) { return isLetterByte(cell.front()) && isKnown(cell); });
        if (!sure && !(likely && mostly(isKnown)) && !(name_.empty() && worded))
            return false;
        // Words tell whether it was answered, and codes only how it ended.
        const bool coded = mostly([](std::string_view cell) { return isAsciiDigit(cell.front()); });
        const int rank = (std::ranges::any_of(cells_, isKnown) ? 0 : 8) + (coded ? 2 : 0) + (holds("caus") ? 2 : 0);
        return add(RecordPart::Result, rank) && add(RecordPart::Cause, rank + 1);
    }

    /// True for the caller's side.
    std::optional<bool> side() const {
        if (holds("caller calling chamador chamante originador"))
            return true;
        if (holds("callee called dest dst dialed dialled dialn terminating chamado discado marcado egress outgoing "
                  "outbound saida outtrunk bnum bparty"))
            return false;
        if (holds("orig source src ingress incoming inbound entrada intrunk") || name_.starts_with("anum") ||
            name_.starts_with("aparty") || hasWord({"from", "ani", "cli", "clid", "cid"}) ||
            isOneOf(name_, {"de", "channel", "canal", "extension", "ramal"}))
            return true;
        if (hasWord({"to", "para", "dnis", "cld", "term"}))
            return false;
        if (words_.size() <= 3 && hasWord({"a", "b", "in", "out"}))
            return hasWord({"a", "in"});
        return std::nullopt;
    }

    void claimParty() {
        using enum RecordPart;
        const std::optional<bool> caller = side();
        if (!caller || holds("context codec country type tipo") || hasWord({"port", "pais"}))
            return;
        const int blank = cells_.empty() ? 8 : 0;
        if (holds("trunk channel tronco canal gateway route rota feixe carrier operadora device realm peer") ||
            hasWord({"tg", "gw"})) {
            add(*caller ? CallerTrunk : CalleeTrunk, blank + (holds("trunk tronco") ? 0 : 1));
            return;
        }
        const bool numbers = mostly([](std::string_view cell) { return std::ranges::any_of(cell, isAsciiDigit); });
        const int rank = holds("name nome extension ramal") || hasWord({"ip"}) ? 4
                         : holds("num")                                        ? 0
                         : words_.size() == 1                                  ? 1
                                                                               : 2;
        add(*caller ? Caller : Callee, blank + rank + (numbers ? 0 : 2));
    }

    std::string name_;
    std::vector<std::string> words_;
    std::vector<std::string_view> cells_;
    std::size_t column_;
    std::vector<PartClaim>& claims_;
};

/// Asterisk's cdr_csv and cdr_custom, and FreeSWITCH's mod_cdr_csv, as they are shipped. Each has the caller and the
/// callee second and third, and further on the start, answer, end, duration, billed seconds and result in a row.
std::optional<RecordColumns> switchColumns(SampleRows rows) {
    using enum RecordPart;
    const auto mostlyHolds = [&](std::size_t column, const auto& test) {
        return 2 * std::ranges::count_if(filledCells(rows, column), test) > std::ssize(rows);
    };
    const auto isTime = [](std::string_view cell) { return writtenTimeInAnyOrder(cell).has_value(); };
    const auto isSpan = [](std::string_view cell) { return secondsInDuration(cell, {}).has_value(); };
    for (const std::size_t start : {9U, 8U, 4U}) {
        if (!mostlyHolds(start, isTime) || !mostlyHolds(start + 2, isTime) || !mostlyHolds(start + 3, isSpan) ||
            !mostlyHolds(start + 4, isSpan))
            continue;
        RecordColumns columns;
        columns.set(1, Caller);
        columns.set(2, Callee);
        if (start > 4) {
            columns.set(start - 4, CallerTrunk);
            columns.set(start - 3, CalleeTrunk);
        }
        std::size_t column = start;
        for (const RecordPart part : {Start, Answer, End, Duration, Talk, Result})
            columns.set(column++, part);
        return columns;
    }
    return std::nullopt;
}

} // namespace

const std::vector<RecordPartName>& recordPartNames() {
    using enum RecordPart;
    static const std::vector<RecordPartName> names{{Date, "date", msg("Date")},
                                                   {Start, "start", msg("Start time")},
                                                   {Answer, "answer", msg("Answer time")},
                                                   {EndDate, "end_date", msg("End date")},
                                                   {End, "end", msg("End time")},
                                                   {Duration, "duration", msg("Duration")},
                                                   {Talk, "talk", msg("Talk time")},
                                                   {Ringing, "ringing", msg("Ringing time")},
                                                   {Caller, "caller", msg("Caller")},
                                                   {Callee, "callee", msg("Callee")},
                                                   {CallerTrunk, "caller_trunk", msg("Caller's trunk")},
                                                   {CalleeTrunk, "callee_trunk", msg("Callee's trunk")},
                                                   {Result, "result", msg("Result")},
                                                   {Cause, "cause", msg("Release cause")}};
    return names;
}

std::optional<RecordPart> RecordColumns::partIn(std::size_t column) const {
    const auto* found = std::ranges::find(columns_, std::optional(column));
    return found == columns_.end() ? std::nullopt : std::optional(static_cast<RecordPart>(found - columns_.begin()));
}

std::size_t RecordColumns::count() const {
    return columns_.size() - static_cast<std::size_t>(std::ranges::count(columns_, std::optional<std::size_t>()));
}

void RecordColumns::set(std::size_t column, std::optional<RecordPart> part) {
    std::ranges::replace(columns_, std::optional(column), std::optional<std::size_t>());
    if (part)
        columns_[static_cast<std::size_t>(*part)] = column;
}

std::vector<RecordPart> RecordColumns::missing() const {
    using enum RecordPart;
    const bool begins = has(Start) || has(Answer);
    std::vector<RecordPart> parts;
    if (!begins && !has(End))
        parts.push_back(Start);
    if (!has(Duration) && !has(Talk) && !(begins && has(End)))
        parts.push_back(Duration);
    if (!has(Caller) && !has(CallerTrunk))
        parts.push_back(Caller);
    if (!has(Callee) && !has(CalleeTrunk))
        parts.push_back(Callee);
    return parts;
}

std::vector<std::string_view> filledCells(SampleRows rows, std::size_t column) {
    std::vector<std::string_view> cells;
    for (const std::vector<std::string>& row : rows)
        if (column < row.size() && !row[column].empty() && !standsForBlank(row[column]))
            cells.emplace_back(row[column]);
    return cells;
}

RecordColumns recordColumnsOf(const std::vector<std::string>& headers, SampleRows rows) {
    if (const std::optional<RecordColumns> known = headers.empty() ? switchColumns(rows) : std::nullopt)
        return *known;
    std::vector<PartClaim> claims;
    const std::size_t width = !headers.empty() ? headers.size() : rows.empty() ? 0 : rows.back().size();
    for (std::size_t column = 0; column < width; ++column)
        RecordColumn(headers.empty() ? std::string() : headers[column], rows, column, claims).claim();
    std::ranges::sort(claims);
    RecordColumns columns;
    for (const auto& [rank, column, part] : claims)
        if (!columns.has(part) && !columns.partIn(column))
            columns.set(column, part);
    return columns;
}

} // namespace trunkline::io
