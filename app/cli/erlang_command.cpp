#include "app/cli/command.h"
#include "core/model/fields.h"
#include "core/planning/calculator/calculator_findings.h"
#include "core/planning/calculator/codec_bandwidth.h"

namespace trunkline::cli {
namespace {

planning::ErlangQuestion erlangQuestionOf(const Invocation& call) {
    using Question = planning::ErlangQuestion;
    using enum planning::ErlangUnknown;
    if (int{call.has("--erlangs")} + int{call.has("--circuits")} + int{call.has("--blocking")} != 2)
        throw UsageError(
            msg("Give two of %1, and the third is worked out.", listOf({"--erlangs", "--circuits", "--blocking"})));
    return {.unknown = !call.has("--circuits")   ? Circuits
                       : !call.has("--blocking") ? Blocking
                                                 : Traffic,
            .erlangs = call.number("--erlangs", 0, Question::leastErlangs, Question::mostErlangs),
            .circuits = static_cast<int>(call.integer("--circuits", 0, 1, Question::mostCircuits)),
            .blocking = call.number("--blocking", 0, Question::leastBlocking, Question::mostBlocking),
            .retryShare = call.number("--retry-share", 0, 0, schemaOf(ListKind::Study).field("retry_share")->maximum)};
}

void runErlang(const Invocation& call) {
    using namespace planning;
    const ErlangQuestion question = erlangQuestionOf(call);
    const auto packetMs = static_cast<int>(call.integer("--packet-ms", usualPacketMs, leastPacketMs, mostPacketMs));
    const ErlangAnswer answer = answerErlang(question);
    call.print([&](JsonWriter& json) { writeCalculation(json, question, answer, packetMs); },
               [&] { return calculatorFindings(question, answer, packetMs); });
}

} // namespace

Command erlangCommand() {
    return {
        .name = "erlang",
        .summary = msg("Work out one group's circuits, blocking or traffic from the other two, and its bandwidth."),
        .examples = {"erlang --erlangs 100 --blocking 0.01", "erlang --erlangs 26 --circuits 30 --retry-share 0.6",
                     "erlang --circuits 30 --blocking 0.01 --packet-ms 30"},
        .options = {{"--traffic,--erlangs", "X", msg("The busy-hour traffic offered, without retries.")},
                    {"--circuits", "N", msg("The circuits, or sessions, of the group.")},
                    {"--blocking", "X", msg("The chance that an attempt fails: 0.01 is 1%.")},
                    {"--retry-share", "X", msg("The share of blocked attempts that are made again. The default is 0.")},
                    {"--packet-ms", "N", msg("The milliseconds of speech in a packet. The default is 20.")}},
        .run = runErlang,
        .readsFile = false};
}

} // namespace trunkline::cli
