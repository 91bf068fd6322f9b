#pragma once

#include "core/io/project/json_parsing.h"
#include "core/io/topology/topology.h"

namespace trunkline::io {

/// As TopologyFormat, for the formats that are told apart once their JSON is parsed.
struct JsonTopologyFormat {
    Message title;
    bool (*recognises)(const Json& document);
    Topology (*read)(const Json& document, const std::stop_token& stop);
};

JsonTopologyFormat nodeLinkFormat();
JsonTopologyFormat gnpyFormat();

/// The format that the document is in, or null.
const JsonTopologyFormat* jsonTopologyFormatOf(const Json& document);

/// Parses JSON that another program wrote. Of a repeated key the first value counts, with a warning.
Json parseForeignJson(std::string_view text, Problems& notes);

/// The first of these members that the value has, or null.
const Json& jsonMember(const Json& object, std::initializer_list<const char*> keys);

/// A text as it is, nothing for null, "NaN" for a number that is not finite, and any other value as JSON writes it.
std::string jsonText(const Json& value);

} // namespace trunkline::io
