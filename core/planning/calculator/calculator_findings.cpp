#include "core/planning/calculator/calculator_findings.h"

#include "core/planning/calculator/codec_bandwidth.h"

namespace trunkline::planning {
namespace {

double groupMbps(const CodecBandwidth& codec, int circuits) {
    return codec.ethernetKbps * circuits / 1000;
}

} // namespace

Message erlangSentence(const ErlangQuestion& question, const ErlangAnswer& answer) {
    const Message circuits = answer.circuits == 1 ? msg("one circuit") : msg("%1 circuits", answer.circuits);
    const Number given{question.erlangs, NumberFormat::Exact};
    if (question.unknown == ErlangUnknown::Circuits)
        return msg("%1 E needs %2, for a blocking of %3.", given, circuits, percent(answer.blocking));
    if (question.unknown == ErlangUnknown::Blocking)
        return msg("%1 E on %2 meets a blocking of %3.", given, circuits, percent(answer.blocking));
    return msg("Up to %1 E can be offered to %2, for a blocking of %3.", answer.erlangs, circuits,
               percent(answer.blocking));
}

Message carriedSentence(const ErlangQuestion& question, const ErlangAnswer& answer) {
    Message carried = msg("The group carries %1 E, an occupancy of %2.", answer.carriedErlangs,
                          percent(answer.carriedErlangs / answer.circuits));
    if (question.retryShare == 0)
        return carried;
    return msg("%1 %2", carried,
               msg("Retries raise the traffic offered to %1 E, and %2 of callers give up.", answer.attemptErlangs,
                   percent(answer.abandoned)));
}

Table bandwidthTable(int circuits, int packetMs) {
    Table table{
        "bandwidth",
        msg("Bandwidth in each direction"),
        {{"codec", msg("Codec"), {}, msg("How the speech is coded. Silence is sent too.")},
         {"codec_kbps", msg("Speech"), msg("kbit/s"), msg("The codec's own bit rate.")},
         {"packet_ms", msg("Packet time"), msg("ms"), msg("The speech in a packet, in whole frames of the codec."),
          NumberFormat::Integer},
         {"ip_kbps", msg("Call on IP"), msg("kbit/s"), msg("With 40 bytes of RTP, UDP and IPv4 headers a packet.")},
         {"ethernet_kbps", msg("Call on Ethernet"), msg("kbit/s"),
          msg("With 18 more bytes a packet, for the Ethernet frame's header and check sequence.")},
         {"group_mbps", msg("All circuits"), msg("Mbit/s"), msg("On Ethernet, with a call on every circuit.")}}};
    for (const CodecBandwidth& codec : codecBandwidths(packetMs))
        table.rows.push_back({{std::string(codec.name), codec.codecKbps, static_cast<double>(codec.packetMs),
                               codec.ipKbps, codec.ethernetKbps, groupMbps(codec, circuits)}});
    return table;
}

Findings calculatorFindings(const ErlangQuestion& question, const ErlangAnswer& answer, int packetMs) {
    return {{Section{"erlang",
                     {},
                     {sentencesTogether({erlangSentence(question, answer), carriedSentence(question, answer)}),
                      bandwidthTable(answer.circuits, packetMs)}}}};
}

void writeCalculation(JsonWriter& json, const ErlangQuestion& question, const ErlangAnswer& answer, int packetMs) {
    json.member("erlangs", answer.erlangs).member("circuits", answer.circuits).member("blocking", answer.blocking);
    json.member("retry_share", question.retryShare).member("abandoned", answer.abandoned);
    json.member("attempt_erlangs", answer.attemptErlangs).member("carried_erlangs", answer.carriedErlangs);
    json.object("codecs", [&] {
        for (const CodecBandwidth& codec : codecBandwidths(packetMs))
            json.object(codec.key, [&] {
                json.member("codec_kbps", codec.codecKbps).member("packet_ms", codec.packetMs);
                json.member("ip_kbps", codec.ipKbps).member("ethernet_kbps", codec.ethernetKbps);
                json.member("group_mbps", groupMbps(codec, answer.circuits));
            });
    });
}

} // namespace trunkline::planning
