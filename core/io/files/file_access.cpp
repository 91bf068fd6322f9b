#include "core/io/files/file_access.h"

#include <linux/limits.h>
#include <sys/stat.h>
#include <sys/xattr.h>

#include <map>
#include <optional>
#include <string>

namespace trunkline::io {
namespace {

using ExtendedAttributes = std::map<std::string, std::string>;

/// Linux keeps a file's access list among its extended attributes.
constexpr const char* accessListAttribute = "system.posix_acl_access";

/// These vouch for the old content, and the kernel drops or renews them on a write.
bool isTiedToContent(std::string_view name) {
    return name == "security.capability" || name == "security.ima" || name == "security.evm";
}

/// Nothing if they cannot all be read.
std::optional<ExtendedAttributes> extendedAttributesOf(const Descriptor& file) {
    std::string names(XATTR_LIST_MAX, '\0');
    const ssize_t length = ::flistxattr(file.get(), names.data(), names.size());
    if (length < 0)
        return errno == ENOTSUP ? std::optional(ExtendedAttributes()) : std::nullopt;
    ExtendedAttributes attributes;
    std::string value(XATTR_SIZE_MAX, '\0');
    for (std::size_t at = 0; at < static_cast<std::size_t>(length); at = names.find('\0', at) + 1) {
        const char* name = &names[at];
        if (isTiedToContent(name))
            continue;
        const ssize_t size = ::fgetxattr(file.get(), name, value.data(), value.size());
        if (size < 0)
            return std::nullopt;
        attributes[name] = value.substr(0, static_cast<std::size_t>(size));
    }
    return attributes;
}

bool copyExtendedAttributes(const Descriptor& original, const Descriptor& copy) {
    const std::optional<ExtendedAttributes> wanted = extendedAttributesOf(original);
    const std::optional<ExtendedAttributes> present = extendedAttributesOf(copy);
    if (!wanted || !present)
        return false;
    // A new file inherits its folder's default access list, which the original may not have.
    bool copied = !present->contains(accessListAttribute) || wanted->contains(accessListAttribute) ||
                  ::fremovexattr(copy.get(), accessListAttribute) == 0;
    for (const auto& [name, value] : *wanted)
        if (const auto found = present->find(name); found == present->end() || found->second != value)
            copied = ::fsetxattr(copy.get(), name.c_str(), value.data(), value.size(), 0) == 0 && copied;
    return copied;
}

} // namespace

bool copyOwnerAndAccess(const Descriptor& original, const Descriptor& copy) {
    struct stat wanted {};
    struct stat present {};
    if (::fstat(original.get(), &wanted) != 0 || ::fstat(copy.get(), &present) != 0)
        return false;
    // Under another owner or group, the same mode would let other people in.
    const bool sameOwner = present.st_uid == wanted.st_uid && present.st_gid == wanted.st_gid;
    if ((!sameOwner && ::fchown(copy.get(), wanted.st_uid, wanted.st_gid) != 0) ||
        !copyExtendedAttributes(original, copy))
        return false;
    // The mode comes last, as the other steps change it. The outcome is what counts: some file systems refuse
    // fchmod() but give every file the same mode.
    ::fchmod(copy.get(), wanted.st_mode & 07777);
    return ::fstat(copy.get(), &present) == 0 && present.st_mode == wanted.st_mode;
}

} // namespace trunkline::io
