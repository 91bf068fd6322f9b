#pragma once

#include <string_view>
#include <vector>

namespace trunkline::planning {

inline constexpr int usualPacketMs = 20;
inline constexpr int leastPacketMs = 10;
inline constexpr int mostPacketMs = 120;

/// What one call takes in each direction, with no silence suppression and no header compression.
struct CodecBandwidth {
    std::string_view key;
    std::string_view name;
    double codecKbps = 0;
    int packetMs = 0;        ///< The time asked for, rounded up to whole frames of the codec.
    double ipKbps = 0;       ///< With RTP, UDP and IPv4 headers.
    double ethernetKbps = 0; ///< Also with the frame's header and check sequence, but no preamble or gap.
};

/// For each of the common codecs, with this much speech in a packet.
std::vector<CodecBandwidth> codecBandwidths(int packetMs);

} // namespace trunkline::planning
