#include "core/io/geo/gdal/gdal_library.h"

#include "core/base/unicode.h"
#include "core/io/text/words.h"

#include <dlfcn.h>

#include <array>
#include <atomic>
#include <cerrno>
#include <cstdlib>
#include <filesystem>
#include <fstream>

namespace trunkline::io {
namespace {

void* openGdalLibrary() {
    // The number rises by one with each minor release: 30 is GDAL 3.4, the first that can turn PROJ's network off.
    for (int number = 45; number >= 30; --number)
        if (void* library = ::dlopen(("libgdal.so." + std::to_string(number)).c_str(), RTLD_LAZY | RTLD_LOCAL))
            return library;
    return nullptr;
}

} // namespace

Gdal::Symbol Gdal::find(const char* name) const {
    void* const address = ::dlsym(library_, name);
    if (address == nullptr)
        throw InputError("no-gdal", msg("The GDAL that is installed lacks the function %1.", name));
    return {address};
}

Gdal::Gdal(void* library) : library_(library) {
    void* (*const setErrorHandler)(void*) = find("CPLSetErrorHandler");
    setErrorHandler(find("CPLQuietErrorHandler").address);
    void (*const enableNetwork)(int) = find("OSRSetPROJEnableNetwork");
    enableNetwork(0);
    void (*const setOption)(const char*, const char*) = find("CPLSetConfigOption");
    for (const auto& [option, value] : {std::pair{"OGR_XLS_HEADERS", "DISABLE"},
                                        {"OGR_XLS_FIELD_TYPES", "STRING"},
                                        {"OGR_ODS_HEADERS", "DISABLE"},
                                        {"OGR_ODS_FIELD_TYPES", "STRING"},
                                        {"SHAPE_RESTORE_SHX", "YES"}})
        setOption(option, value);
    for (const char* name : {"RegisterOGRShape", "RegisterOGRGeoPackage", "RegisterOGRXLS", "RegisterOGRODS"}) {
        void (*const registerDriver)() = find(name);
        registerDriver();
    }
}

const Gdal& Gdal::loaded(const Message& purpose) {
    static const Gdal gdal = [&] { // If this throws, the next call tries again.
        void* const library = openGdalLibrary();
        if (library == nullptr)
            throw InputError("no-gdal", msg("Reading %1 needs GDAL, which is not installed. On Debian: %2", purpose,
                                            "sudo apt install libgdal32"));
        return Gdal(library);
    }();
    return gdal;
}

GdalDataset::GdalDataset(const char* driver, const Message& format,
                         const std::vector<std::pair<std::string, std::string_view>>& files)
    : gdal_(Gdal::loaded(format)), format_(format), onDisk_(std::string_view(driver) == "XLS") {
    static std::atomic<unsigned> folders = 0;
    std::error_code unusable;
    folder_ = onDisk_ ? (std::filesystem::temp_directory_path(unusable) / "trunkline-XXXXXX").string()
                      : "/vsimem/trunkline" + std::to_string(++folders);
    if (onDisk_ ? ::mkdtemp(folder_.data()) == nullptr : gdal_.makeFolder(folder_.c_str(), 0700) != 0)
        throw InputError("cannot-write",
                         msg("Cannot write “%1”: %2.", folder_, std::generic_category().message(errno)));
    for (const auto& [ending, bytes] : files) {
        const std::string path = folder_ + "/file." + ending;
        if (onDisk_)
            std::ofstream(path, std::ios::binary) << bytes;
        else if (const Gdal::Handle file = gdal_.fileFromMemory(path.c_str(), bytes.data(), bytes.size(), 0))
            gdal_.closeFile(file);
    }
    constexpr unsigned vectorsToRead = 0x04;
    const std::array<const char*, 2> drivers{driver, nullptr};
    gdal_.resetError();
    dataset_ =
        gdal_.open((folder_ + "/file." + files[0].first).c_str(), vectorsToRead, drivers.data(), nullptr, nullptr);
    if (dataset_ == nullptr) {
        const Problems problems = damaged().problems();
        gdal_.removeFolder(folder_.c_str());
        throw InputError(problems);
    }
}

GdalDataset::~GdalDataset() {
    gdal_.close(dataset_);
    gdal_.removeFolder(folder_.c_str());
}

std::string GdalDataset::fault() const {
    constexpr int failure = 3;
    std::string text = gdal_.lastErrorType() >= failure ? gdal_.lastError() : "";
    for (std::size_t at = text.find(folder_); at != std::string::npos; at = text.find(folder_))
        text.erase(at, folder_.size() + 1);
    return validUtf8(excerpt(text, 200));
}

InputError GdalDataset::damaged() const {
    const Message cause = msg("The file cannot be read as %1: it is damaged, or has a password.", format_);
    return {"damaged", fault().empty() ? cause : msg("%1 (%2)", cause, fault())};
}

std::vector<Gdal::Handle> GdalDataset::layers() const {
    std::vector<Gdal::Handle> layers(static_cast<std::size_t>(gdal_.layerCount(dataset_)));
    for (std::size_t layer = 0; layer < layers.size(); ++layer)
        layers[layer] = gdal_.layer(dataset_, static_cast<int>(layer));
    return layers;
}

void GdalDataset::forEachFeature(Gdal::Handle layer,
                                 const std::function<void(Gdal::Handle, const std::string&)>& visit) const {
    for (;;) {
        gdal_.resetError();
        const GdalObject feature(gdal_.nextFeature(layer), gdal_.destroyFeature);
        if (!feature)
            break;
        visit(feature.get(), fault());
    }
    if (!fault().empty())
        throw damaged();
}

} // namespace trunkline::io
