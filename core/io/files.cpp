#include "core/io/files.h"

#include "core/io/files/file_access.h"
#include "core/io/files/temporary_file.h"
#include "core/model/limits.h"
#include "core/model/problem.h"

#include <fcntl.h>
#include <sys/stat.h>
#include <unistd.h>

#include <array>
#include <cerrno>
#include <system_error>

namespace trunkline::io {
namespace {

Message systemCause(int error) {
    switch (error) {
    case ENOENT:
        return msg("there is no such file or folder");
    case EISDIR:
        return msg("it is a folder");
    case ENOSPC:
    case EDQUOT:
        return msg("the disk is full");
    case EROFS:
        return msg("the folder is read-only");
    case EACCES:
    case EPERM:
        return msg("the file or its folder is read-only, or not yours to use");
    default:
        return verbatim(std::generic_category().message(error));
    }
}

InputError cannotRead(const std::filesystem::path& path, const Message& cause) {
    return {"cannot-read", msg("Cannot read “%1”: %2.", path.string(), cause)};
}

InputError cannotWrite(const std::filesystem::path& path, int error) {
    return {"cannot-write", msg("Cannot write “%1”: %2.", path.string(), systemCause(error))};
}

/// What a chain of symbolic links leads to, whether or not that exists yet. A save replaces it, and keeps the links.
std::filesystem::path linkTarget(const std::filesystem::path& path) {
    std::error_code error;
    std::filesystem::path target = std::filesystem::absolute(path, error);
    for (int links = 0; std::filesystem::is_symlink(target, error); ++links) {
        const std::filesystem::path next = std::filesystem::read_symlink(target, error);
        if (error || links == 40)
            throw cannotWrite(path, error ? error.value() : ELOOP);
        target = target.parent_path() / next;
    }
    return target;
}

/// Makes a rename in the folder survive a power cut.
void syncFolder(const std::filesystem::path& folder) {
    const Descriptor entries(::open(folder.c_str(), O_RDONLY | O_DIRECTORY | O_CLOEXEC));
    if (entries.isOpen())
        ::fsync(entries.get());
}

/// Writes the bytes into the old file itself. That takes more than one step, so until it is done `written`, which
/// holds them too, waits beside it under a name that the user can see and that no other save clears away.
void overwrite(const std::filesystem::path& path, const std::filesystem::path& target, const Descriptor& old,
               TemporaryFile& written, std::string_view bytes) {
    const off_t oldSize = ::lseek(old.get(), 0, SEEK_END);
    if (oldSize < 0)
        throw cannotWrite(path, errno);
    const std::filesystem::path spare = target.native() + ".trunkline-new";
    const bool hasSpare = written.moveTo(spare);
    syncFolder(target.parent_path());
    const auto removeSpare = [&] {
        if (hasSpare)
            ::unlink(spare.c_str());
    };
    // The part that needs more room goes first, so that a full disk is met while the old content is still whole.
    const std::string_view head = bytes.substr(0, static_cast<std::size_t>(oldSize));
    const bool grown = old.write(bytes.substr(head.size())) && ::fsync(old.get()) == 0;
    if (grown && ::lseek(old.get(), 0, SEEK_SET) == 0 && old.write(head) &&
        ::ftruncate(old.get(), static_cast<off_t>(bytes.size())) == 0 && ::fsync(old.get()) == 0)
        return removeSpare();
    const int error = errno;
    if ((!grown && ::ftruncate(old.get(), oldSize) == 0) || !hasSpare) {
        removeSpare();
        throw cannotWrite(path, error);
    }
    throw InputError("cannot-write", msg("Cannot write “%1”: %2. It may be damaged, but “%3” holds the new content.",
                                         path.string(), systemCause(error), spare.string()));
}

} // namespace

std::string readFile(const std::filesystem::path& path) {
    const Descriptor file(::open(path.c_str(), O_RDONLY | O_CLOEXEC));
    struct stat status {};
    if (!file.isOpen() || ::fstat(file.get(), &status) != 0)
        throw cannotRead(path, systemCause(errno));
    std::string bytes;
    std::array<char, 1 << 16> buffer{};
    for (;;) {
        // A pipe has no size, so what has been read counts too.
        if (std::max(bytes.size(), static_cast<std::size_t>(status.st_size)) > limits::fileBytes)
            throw cannotRead(path, msg("it is larger than the limit of %1 MiB", limits::fileBytes >> 20));
        const ssize_t count = ::read(file.get(), buffer.data(), buffer.size());
        if (count == 0)
            return bytes;
        if (count > 0)
            bytes.append(buffer.data(), static_cast<std::size_t>(count));
        else if (errno != EINTR)
            throw cannotRead(path, systemCause(errno));
    }
}

std::string readFilePart(const std::filesystem::path& path, std::uint64_t offset, std::size_t count) {
    const Descriptor file(::open(path.c_str(), O_RDONLY | O_CLOEXEC));
    if (!file.isOpen())
        throw cannotRead(path, systemCause(errno));
    std::string bytes(count, '\0');
    std::size_t filled = 0;
    while (filled < count) {
        const ssize_t got =
            ::pread(file.get(), bytes.data() + filled, count - filled, static_cast<off_t>(offset + filled));
        if (got == 0)
            break;
        if (got > 0)
            filled += static_cast<std::size_t>(got);
        else if (errno != EINTR)
            throw cannotRead(path, systemCause(errno));
    }
    bytes.resize(filled);
    return bytes;
}

void writeFileAtomically(const std::filesystem::path& path, std::string_view bytes) {
    // Opening the old file also refuses one that is read-only, which a rename would replace regardless.
    const Descriptor old(::open(path.c_str(), O_WRONLY | O_CLOEXEC));
    struct stat status {};
    if (old.isOpen() ? ::fstat(old.get(), &status) != 0 : errno != ENOENT)
        throw cannotWrite(path, errno);
    if (old.isOpen() && !S_ISREG(status.st_mode)) { // A device or a pipe must be written to, never replaced.
        if (!old.write(bytes))
            throw cannotWrite(path, errno);
        return;
    }

    const std::filesystem::path target = linkTarget(path);
    const std::filesystem::path folder = target.parent_path();
    removeAbandonedTemporaries(folder);
    // The copy of an existing file is private until it has that file's permissions.
    TemporaryFile temporary(folder, old.isOpen() ? 0600 : 0666);
    if (!temporary.file().isOpen() || !temporary.file().write(bytes))
        throw cannotWrite(path, errno);
    const bool replaceable = !old.isOpen() || (copyOwnerAndAccess(old, temporary.file()) && status.st_nlink <= 1);
    if (::fsync(temporary.file().get()) != 0)
        throw cannotWrite(path, errno);
    if (replaceable && temporary.moveTo(target))
        return syncFolder(folder);
    // A file that is mounted on its own, as in a container, cannot be renamed over.
    if (replaceable && !(old.isOpen() && errno == EBUSY))
        throw cannotWrite(path, errno);
    overwrite(path, target, old, temporary, bytes);
}

} // namespace trunkline::io
