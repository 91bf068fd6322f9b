#include "core/io/files.h"

#include "core/model/limits.h"
#include "core/model/problem.h"

#include <fcntl.h>
#include <sys/stat.h>
#include <unistd.h>

#include <array>
#include <atomic>
#include <cerrno>
#include <system_error>

namespace trunkline::io {
namespace {

class Descriptor {
public:
    explicit Descriptor(int descriptor) : descriptor_(descriptor) {}
    Descriptor(const Descriptor&) = delete;
    Descriptor& operator=(const Descriptor&) = delete;
    ~Descriptor() {
        if (descriptor_ >= 0)
            ::close(descriptor_);
    }
    int get() const { return descriptor_; }

private:
    int descriptor_;
};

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

bool writeAll(int descriptor, std::string_view bytes) {
    while (!bytes.empty()) {
        const ssize_t written = ::write(descriptor, bytes.data(), bytes.size());
        if (written < 0 && errno != EINTR)
            return false;
        if (written > 0)
            bytes.remove_prefix(static_cast<std::size_t>(written));
    }
    return true;
}

} // namespace

std::string readFile(const std::filesystem::path& path) {
    const Descriptor file(::open(path.c_str(), O_RDONLY | O_CLOEXEC));
    struct stat status {};
    if (file.get() < 0 || ::fstat(file.get(), &status) != 0)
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

void writeFileAtomically(const std::filesystem::path& path, std::string_view bytes) {
    struct stat old {};
    const bool exists = ::stat(path.c_str(), &old) == 0;
    if (exists && !S_ISREG(old.st_mode)) {
        // A device or a pipe must be written to, never replaced.
        const Descriptor stream(::open(path.c_str(), O_WRONLY | O_CLOEXEC));
        if (stream.get() < 0 || !writeAll(stream.get(), bytes))
            throw cannotWrite(path, errno);
        return;
    }
    if (exists && ::access(path.c_str(), W_OK) != 0)
        throw cannotWrite(path, errno);

    // Replace what a symbolic link points to, not the link.
    std::error_code unresolved;
    std::filesystem::path target = std::filesystem::weakly_canonical(std::filesystem::absolute(path), unresolved);
    if (unresolved)
        target = path;
    static std::atomic<unsigned> serial = 0;
    const std::filesystem::path temporary =
        target.parent_path() / (".trunkline-" + std::to_string(::getpid()) + "-" + std::to_string(serial++) + ".tmp");
    const Descriptor file(::open(temporary.c_str(), O_WRONLY | O_CREAT | O_EXCL | O_CLOEXEC, 0666));
    if (file.get() < 0)
        throw cannotWrite(path, errno);
    if (exists)
        ::fchmod(file.get(), old.st_mode & 07777); // Some file systems have no modes, which is no reason to fail.
    if (!writeAll(file.get(), bytes) || ::fsync(file.get()) != 0 || ::rename(temporary.c_str(), target.c_str()) != 0) {
        const int error = errno;
        ::unlink(temporary.c_str());
        throw cannotWrite(path, error);
    }
    const Descriptor folder(::open(target.parent_path().c_str(), O_RDONLY | O_DIRECTORY | O_CLOEXEC));
    if (folder.get() >= 0)
        ::fsync(folder.get());
}

} // namespace trunkline::io
