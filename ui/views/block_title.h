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

/// The line on what to see in a table or figure, if it has one.
inline Message blockCaption(const Block& block) {
    return std::visit(
        [](const auto& content) {
            if constexpr (requires { content.caption; })
                return content.caption;
            else
                return Message();
        },
        block);
}

} // namespace trunkline::ui
