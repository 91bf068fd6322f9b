#include "core/io/sheets/zip_archive.h"

#include "core/io/import/import_limits.h"

#include <zip.h>

namespace trunkline::io {
namespace {

using ZipSource = std::unique_ptr<zip_source_t, void (*)(zip_source_t*)>;
using ZipHandle = std::unique_ptr<zip_t, void (*)(zip_t*)>;

ZipSource bufferSource(std::string_view bytes) {
    ZipSource source(zip_source_buffer_create(bytes.data(), bytes.size(), 0, nullptr), zip_source_free);
    if (!source)
        throw std::bad_alloc();
    return source;
}

ZipHandle openArchive(const ZipSource& source, int flags) {
    ZipHandle archive(zip_open_from_source(source.get(), flags, nullptr), zip_discard);
    if (archive)
        zip_source_keep(source.get()); // The archive has taken a reference.
    return archive;
}

/// Zipping in memory can fail only by running out of memory.
void requireZipped(bool succeeded) {
    if (!succeeded)
        throw std::bad_alloc();
}

} // namespace

InputError damagedWorkbook() {
    return {"damaged", msg("The workbook is damaged or has a password. Save it again as plain xlsx.")};
}

std::string zipBytes(const std::vector<std::pair<std::string, std::string>>& entries) {
    const ZipSource memory = bufferSource({});
    ZipHandle archive = openArchive(memory, ZIP_TRUNCATE);
    requireZipped(archive != nullptr);
    for (const auto& [name, content] : entries) {
        const ZipSource source = bufferSource(content);
        const zip_int64_t index = zip_file_add(archive.get(), name.c_str(), source.get(), 0);
        requireZipped(index >= 0);
        zip_source_keep(source.get());
        zip_set_file_compression(archive.get(), index, ZIP_CM_DEFLATE, 4);
        zip_file_set_mtime(archive.get(), index, 946'728'000, 0); // A fixed date: equal tables give equal files.
    }
    zip_t* const closing = archive.release();
    if (zip_close(closing) != 0) {
        zip_discard(closing);
        throw std::bad_alloc();
    }
    zip_stat_t status;
    requireZipped(zip_source_stat(memory.get(), &status) == 0 && zip_source_open(memory.get()) == 0);
    std::string bytes(status.size, '\0');
    const zip_int64_t count = zip_source_read(memory.get(), bytes.data(), bytes.size());
    zip_source_close(memory.get());
    requireZipped(count == static_cast<zip_int64_t>(bytes.size()));
    return bytes;
}

ZipReader::ZipReader(std::string_view bytes, const InputError& damaged)
    : archive_(openArchive(bufferSource(bytes), ZIP_RDONLY)), damaged_(damaged.problems()) {
    if (!archive_)
        throw InputError(damaged_);
}

std::vector<std::string> ZipReader::names() const {
    std::vector<std::string> names;
    for (zip_int64_t entry = 0; entry < zip_get_num_entries(archive_.get(), 0); ++entry)
        if (const char* name = zip_get_name(archive_.get(), static_cast<zip_uint64_t>(entry), 0))
            names.emplace_back(name);
    return names;
}

std::optional<std::string> ZipReader::read(const std::string& name) {
    zip_stat_t status;
    if (zip_stat(archive_.get(), name.c_str(), ZIP_FL_NOCASE, &status) != 0)
        return std::nullopt;
    if (status.size > limits::unzippedBytes - unzipped_)
        throw InputError("too-large",
                         msg("The file unzips to more than the limit of %1 MiB.", limits::unzippedBytes >> 20));
    unzipped_ += status.size;
    const std::unique_ptr<zip_file_t, int (*)(zip_file_t*)> file(zip_fopen_index(archive_.get(), status.index, 0),
                                                                 zip_fclose);
    std::string content;
    std::string buffer(1 << 16, '\0');
    // The declared size may be a lie in either direction, so it is neither allocated nor exceeded.
    while (file && content.size() <= status.size) {
        const zip_int64_t count = zip_fread(file.get(), buffer.data(), buffer.size());
        if (count == 0)
            return content;
        if (count < 0)
            break;
        content.append(buffer.data(), static_cast<std::size_t>(count));
    }
    throw InputError(damaged_);
}

} // namespace trunkline::io
