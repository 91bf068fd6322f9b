#include "core/io/files.h"
#include "core/io/files/temporary_file.h"
#include "core/model/problem.h"
#include "tests/support/testing.h"

#include <QDir>
#include <QTemporaryDir>
#include <QTest>

#include <linux/posix_acl.h>
#include <linux/posix_acl_xattr.h>
#include <sys/fsuid.h>
#include <sys/stat.h>
#include <sys/xattr.h>

#include <atomic>
#include <fstream>
#include <thread>

using namespace trunkline;

class FilesTest : public QObject {
    Q_OBJECT

    static constexpr uid_t colleague = 61001;
    static constexpr uid_t planner = 61002;
    static constexpr const char* accessList = "system.posix_acl_access";

    std::optional<QTemporaryDir> scratch_;
    std::filesystem::path folder_;
    std::filesystem::path path_;

    struct stat status() const {
        struct stat found {};
        ::stat(path_.c_str(), &found);
        return found;
    }
    QStringList names() const { return QDir(scratch_->path()).entryList(QDir::Files | QDir::Hidden | QDir::System); }

    std::string attribute(const char* name) const {
        std::string value(200, '\0');
        value.resize(std::max<ssize_t>(0, ::getxattr(path_.c_str(), name, value.data(), value.size())));
        return value;
    }

    /// Lets the colleague read and write, beside the owner.
    static bool shareWithColleague(const std::filesystem::path& path, const char* list) {
        constexpr auto nobody = static_cast<__le32>(ACL_UNDEFINED_ID);
        const struct {
            posix_acl_xattr_header header{POSIX_ACL_XATTR_VERSION};
            posix_acl_xattr_entry entries[5]{{ACL_USER_OBJ, 6, nobody},
                                             {ACL_USER, 6, colleague},
                                             {ACL_GROUP_OBJ, 0, nobody},
                                             {ACL_MASK, 6, nobody},
                                             {ACL_OTHER, 0, nobody}};
        } rules;
        return ::setxattr(path.c_str(), list, &rules, sizeof rules, 0) == 0;
    }

    /// Saves with the file permissions of an ordinary user, and returns the error if there is one.
    std::string saveAsPlanner(const std::string& bytes) const {
        ::setfsuid(planner);
        std::string error;
        try {
            io::writeFileAtomically(path_, bytes);
        } catch (const InputError& failure) {
            error = failure.what();
        }
        ::setfsuid(0);
        return error;
    }

private Q_SLOTS:
    void init() {
        folder_ = scratch_.emplace().path().toStdString();
        path_ = folder_ / "a";
        io::writeFileAtomically(path_, "the old text");
    }

    void aSaveReplacesTheFileAndKeepsItsMode() {
        ::chmod(path_.c_str(), 0604);
        std::ifstream reader(path_);
        io::writeFileAtomically(path_, "new");
        QCOMPARE(status().st_mode & 07777, 0604U);
        QCOMPARE(io::readFile(path_), "new");
        QCOMPARE(std::string(std::istreambuf_iterator(reader), {}), "the old text");
        QCOMPARE(names(), QStringList{"a"});
    }

    void symbolicLinksStayEvenIfTheyLeadNowhereYet() {
        std::filesystem::create_symlink("a", folder_ / "near");
        std::filesystem::create_symlink("near", folder_ / "far");
        for (const char* text : {"replaced", "created"}) {
            io::writeFileAtomically(folder_ / "far", text);
            QVERIFY(is_symlink(folder_ / "far") && is_symlink(folder_ / "near"));
            QCOMPARE(io::readFile(path_), text);
            remove(path_);
        }
        std::filesystem::create_symlink("far", path_);
        QVERIFY_THROWS_EXCEPTION(InputError, io::writeFileAtomically(path_, "in a circle"));
    }

    void hardLinksSeeTheNewContent() {
        std::filesystem::create_hard_link(path_, folder_ / "b");
        for (const char* text : {"a text that is longer than the old one", "short", ""}) {
            io::writeFileAtomically(path_, text);
            QCOMPARE(io::readFile(folder_ / "b"), text);
        }
        QCOMPARE(names(), (QStringList{"a", "b"}));
    }

    void theOwnerAndGroupStay() {
        if (::chown(path_.c_str(), colleague, 61003) != 0)
            QSKIP("Only root can give a file away");
        ::chmod(path_.c_str(), 02770);
        io::writeFileAtomically(path_, "new");
        QCOMPARE(std::tuple(status().st_uid, status().st_gid, status().st_mode & 07777),
                 std::tuple(colleague, 61003U, 02770U));
    }

    void aColleaguesFileStaysTheirs() {
        if (::chown(path_.c_str(), colleague, 61003) != 0)
            QSKIP("Only root can act as two users");
        for (const mode_t folderMode : {0777, 01777}) {
            ::chmod(folder_.c_str(), folderMode);
            ::chmod(path_.c_str(), 0666);
            QCOMPARE(saveAsPlanner(std::to_string(folderMode)), "");
            QCOMPARE(io::readFile(path_), std::to_string(folderMode));
            QCOMPARE(std::pair(status().st_uid, status().st_gid), std::pair(colleague, 61003U));
            QCOMPARE(names(), QStringList{"a"});
        }
        ::chmod(path_.c_str(), 0644);
        QVERIFY(saveAsPlanner("new").find("read-only") != std::string::npos);
    }

    void theAccessListAndOtherAttributesStay() {
        if (!shareWithColleague(path_, accessList) || ::setxattr(path_.c_str(), "user.tag", "draft", 5, 0) != 0)
            QSKIP("The file system has no access lists or extended attributes");
        const std::string rules = attribute(accessList);
        const struct stat before = status();
        io::writeFileAtomically(path_, "new");
        QVERIFY(status().st_ino != before.st_ino && status().st_mode == before.st_mode);
        QCOMPARE(attribute(accessList), rules);
        QCOMPARE(attribute("user.tag"), "draft");
    }

    void onlyANewFileInheritsTheFoldersAccessList() {
        if (!shareWithColleague(folder_, "system.posix_acl_default"))
            QSKIP("The file system has no access lists");
        io::writeFileAtomically(path_, "replaced");
        QVERIFY(attribute(accessList).empty());
        remove(path_);
        io::writeFileAtomically(path_, "created");
        QVERIFY(!attribute(accessList).empty());
    }

    void onlyAbandonedTemporariesAreCleared() {
        const io::TemporaryFile beingWritten(folder_, 0600);
        // As Trunkline 1.0 names them, by a process that is alive and by one that cannot be.
        std::ofstream(folder_ / (".trunkline-" + std::to_string(::getpid()) + "-0.tmp")) << "half";
        std::ofstream(folder_ / "notes.tmp") << "mine";
        std::filesystem::create_symlink("a", folder_ / ".trunkline-link.tmp");
        const QStringList kept = names();
        QCOMPARE(kept.size(), 5);
        std::ofstream(folder_ / ".trunkline-2000000000-0.tmp") << "half";
        std::ofstream(folder_ / ".trunkline-1.tmp") << "half";
        io::writeFileAtomically(path_, "new");
        QCOMPARE(names(), kept);
    }

    void savesToOneFolderDoNotClearEachOther() {
        std::atomic<int> failures = 0;
        {
            std::vector<std::jthread> savers;
            for (const char* name : {"a", "b", "c"})
                savers.emplace_back([&, name] {
                    for (int round = 0; round < 40; ++round) {
                        try {
                            io::writeFileAtomically(folder_ / name, name);
                        } catch (const InputError&) {
                            ++failures;
                        }
                    }
                });
        }
        QCOMPARE(failures.load(), 0);
        QCOMPARE(names(), (QStringList{"a", "b", "c"}));
    }
};

TRUNKLINE_TEST(FilesTest)
#include "files_test.moc"
