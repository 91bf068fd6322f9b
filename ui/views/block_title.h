#pragma once

#include "core/findings/findings.h"

namespace trunkline::ui {

/// The title of a table or figure; nothing for a paragraph or headlines.
inline Message blockTitle(const Block& block) {
    return std::visit(
        [](const auto& content) {
            if constexpr (requires { content.title; })
                return content.title;
            else
                return Message();
        },
        block);
}

} // namespace trunkline::ui
