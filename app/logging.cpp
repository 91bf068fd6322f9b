#include "app/logging.h"

#include <spdlog/sinks/rotating_file_sink.h>
#include <spdlog/sinks/stdout_sinks.h>
#include <spdlog/spdlog.h>

namespace trunkline {

void startLogging(bool verbose, const std::filesystem::path& file) {
    const auto terminal = std::make_shared<spdlog::sinks::stderr_sink_mt>();
    terminal->set_level(verbose ? spdlog::level::debug : spdlog::level::critical);
    const auto logger = std::make_shared<spdlog::logger>("trunkline", terminal);
    logger->set_level(verbose ? spdlog::level::debug : spdlog::level::info);
    logger->flush_on(spdlog::level::info);
    spdlog::set_default_logger(logger);
    try {
        constexpr std::size_t fileBytes = 1 << 20;
        constexpr std::size_t olderFiles = 3;
        if (!file.empty())
            logger->sinks().push_back(
                std::make_shared<spdlog::sinks::rotating_file_sink_mt>(file, fileBytes, olderFiles));
    } catch (const spdlog::spdlog_ex& error) {
        spdlog::critical("Cannot keep a log file: {}", error.what());
    }
    logger->set_pattern("%Y-%m-%d %H:%M:%S.%e %l: %v");
    spdlog::info("Trunkline {} started", TRUNKLINE_VERSION);
}

} // namespace trunkline
