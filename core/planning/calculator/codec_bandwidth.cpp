#include "core/planning/calculator/codec_bandwidth.h"

#include <array>
#include <cassert>

namespace trunkline::planning {
namespace {

struct Codec {
    std::string_view key;
    std::string_view name;
    double kbps;
    int frameMs;
    int frameBytes;
    int payloadHeaderBytes = 0;
};

/// Frames as RFC 3551 packs them, and RFC 3952 for iLBC. AMR is octet-aligned (RFC 4867): each frame has a byte in the
/// table of contents, and each packet one for the mode request. Opus has no fixed rate; this one suits wideband speech.
constexpr std::array commonCodecs{
    Codec{"g711", "G.711", 64, 10, 80},       Codec{"g722", "G.722", 64, 10, 80},
    Codec{"g726", "G.726", 32, 10, 40},       Codec{"opus", "Opus", 24, 10, 30},
    Codec{"ilbc", "iLBC", 15.2, 20, 38},      Codec{"amr-wb", "AMR-WB", 12.65, 20, 1 + 32, 1},
    Codec{"amr", "AMR", 12.2, 20, 1 + 31, 1}, Codec{"g729", "G.729", 8, 10, 10},
    Codec{"g723.1", "G.723.1", 6.3, 30, 24}};
/// What iLBC uses for packets of 30 or 90 ms.
constexpr Codec ilbcOfLongFrames{"ilbc", "iLBC", 40.0 / 3, 30, 50};

constexpr int rtpUdpIpBytes = 12 + 8 + 20;
constexpr int ethernetBytes = 14 + 4;

CodecBandwidth bandwidthOf(const Codec& codec, int packetMs) {
    const int frames = (packetMs + codec.frameMs - 1) / codec.frameMs;
    const int wholeMs = frames * codec.frameMs;
    const int bytes = frames * codec.frameBytes + codec.payloadHeaderBytes + rtpUdpIpBytes;
    return {codec.key, codec.name, codec.kbps, wholeMs, 8.0 * bytes / wholeMs, 8.0 * (bytes + ethernetBytes) / wholeMs};
}

} // namespace

std::vector<CodecBandwidth> codecBandwidths(int packetMs) {
    assert(packetMs >= leastPacketMs && packetMs <= mostPacketMs);
    std::vector<CodecBandwidth> bandwidths;
    for (const Codec& codec : commonCodecs) {
        const bool longFrames = codec.key == ilbcOfLongFrames.key && packetMs % codec.frameMs != 0 &&
                                packetMs % ilbcOfLongFrames.frameMs == 0;
        bandwidths.push_back(bandwidthOf(longFrames ? ilbcOfLongFrames : codec, packetMs));
    }
    return bandwidths;
}

} // namespace trunkline::planning
