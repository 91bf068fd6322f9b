#pragma once

#include "core/model/problem.h"

#include <memory>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

struct zip;

namespace trunkline::io {

InputError damagedWorkbook();

/// A zip archive of named contents, built in memory.
std::string zipBytes(const std::vector<std::pair<std::string, std::string>>& entries);

/// Reads an archive from bytes that must outlive it. Throws InputError if it is damaged or unzips beyond the limit.
class ZipReader {
public:
    explicit ZipReader(std::string_view bytes, const InputError& damaged = damagedWorkbook());

    /// Of all its entries, in order.
    std::vector<std::string> names() const;

    /// The content of an entry, whose name may differ in case, if there is one.
    std::optional<std::string> read(const std::string& name);

private:
    std::unique_ptr<zip, void (*)(zip*)> archive_;
    Problems damaged_;
    std::size_t unzipped_ = 0;
};

} // namespace trunkline::io
