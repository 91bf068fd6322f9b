#include "core/io/files/temporary_file.h"

#include <fcntl.h>
#include <sys/file.h>
#include <sys/stat.h>

#include <charconv>
#include <csignal>
#include <cstdio>
#include <ctime>
#include <random>

namespace trunkline::io {
namespace {

constexpr std::string_view temporaryPrefix = ".trunkline-";
constexpr std::string_view temporarySuffix = ".tmp";

/// Random, since machines that share a folder may have equal process ids.
std::string randomTemporaryName() {
    std::random_device random;
    return std::string(temporaryPrefix) + std::to_string(std::uint64_t{random()} << 32 | random()) +
           std::string(temporarySuffix);
}

/// False if removeAbandonedTemporaries() got to the file between its creation and now.
bool claim(const Descriptor& file) {
    if (::flock(file.get(), LOCK_EX | LOCK_NB) != 0)
        return errno != EWOULDBLOCK; // Some file systems have no locks, which is no reason to fail.
    struct stat status {};
    return ::fstat(file.get(), &status) != 0 || status.st_nlink > 0;
}

/// Trunkline 1.0 takes no lock, but names the file ".trunkline-PID-N.tmp".
bool namesLiveProcess(std::string_view name) {
    name.remove_prefix(temporaryPrefix.size());
    pid_t process = 0;
    const auto [end, error] = std::from_chars(name.data(), name.data() + name.size(), process);
    return error == std::errc() && *end == '-' && process > 0 && (::kill(process, 0) == 0 || errno == EPERM);
}

void removeIfAbandoned(const std::filesystem::path& path) {
    const Descriptor file(::open(path.c_str(), O_RDONLY | O_NOFOLLOW | O_NONBLOCK | O_CLOEXEC));
    struct stat status {};
    if (!file.isOpen() || ::fstat(file.get(), &status) != 0 || !S_ISREG(status.st_mode))
        return;
    const bool locked = ::flock(file.get(), LOCK_SH | LOCK_NB) == 0;
    if (!locked && errno == EWOULDBLOCK)
        return;
    // Where locks do not work, or the process id may have been given out again, only age can tell.
    constexpr std::time_t day = std::time_t{24} * 3600;
    if ((locked && !namesLiveProcess(path.filename().native())) || std::time(nullptr) - status.st_mtime > day)
        ::unlink(path.c_str());
}

} // namespace

TemporaryFile::TemporaryFile(const std::filesystem::path& folder, mode_t mode) {
    for (int attempt = 0; attempt < 100; ++attempt) {
        std::filesystem::path path = folder / randomTemporaryName();
        Descriptor file(::open(path.c_str(), O_WRONLY | O_CREAT | O_EXCL | O_CLOEXEC, mode));
        if (!file.isOpen() && errno != EEXIST)
            return;
        if (file.isOpen() && claim(file)) {
            file_ = std::move(file);
            path_ = std::move(path);
            return;
        }
    }
    errno = EBUSY;
}

TemporaryFile::~TemporaryFile() {
    if (!path_.empty())
        ::unlink(path_.c_str());
}

bool TemporaryFile::moveTo(const std::filesystem::path& target) {
    if (::rename(path_.c_str(), target.c_str()) != 0)
        return false;
    path_.clear();
    return true;
}

void removeAbandonedTemporaries(const std::filesystem::path& folder) {
    std::error_code error;
    for (std::filesystem::directory_iterator entry(folder, error), end; !error && entry != end; entry.increment(error))
        if (const std::string name = entry->path().filename();
            name.starts_with(temporaryPrefix) && name.ends_with(temporarySuffix))
            removeIfAbandoned(entry->path());
}

} // namespace trunkline::io
