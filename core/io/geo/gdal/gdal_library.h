#pragma once

#include "core/model/problem.h"

#include <cstdint>
#include <functional>
#include <memory>
#include <string_view>

namespace trunkline::io {

/// The part of GDAL's C interface that we use, which is the same in every release of version 3. Loading GDAL takes a
/// tenth of a second and a hundred libraries, so it is neither linked nor needed to build.
class Gdal {
    void* library_;
    /// Converts to a pointer to the function of that name.
    struct Symbol {
        void* address;
        template <typename Function>
        operator Function*() const { // NOLINT(google-explicit-constructor): the member's type says which function
            return reinterpret_cast<Function*>(address);
        }
    };
    Symbol find(const char* name) const;
    explicit Gdal(void* library);

public:
    using Handle = void*;

    /// Loads it, with only the drivers for shapefiles, GeoPackage, xls and ods, none of which can reach the network.
    /// Throws InputError, which says that `purpose` needs it, if it is not installed.
    static const Gdal& loaded(const Message& purpose);

    const char* (*lastError)() = find("CPLGetLastErrorMsg");
    int (*lastErrorType)() = find("CPLGetLastErrorType");
    void (*resetError)() = find("CPLErrorReset");
    Handle (*fileFromMemory)(const char*, const char*, std::uint64_t, int) = find("VSIFileFromMemBuffer");
    int (*closeFile)(Handle) = find("VSIFCloseL");
    int (*removeFolder)(const char*) = find("VSIRmdirRecursive");
    int (*makeFolder)(const char*, long) = find("VSIMkdir");

    Handle (*open)(const char*, unsigned, const char* const*, const char* const*,
                   const char* const*) = find("GDALOpenEx");
    void (*close)(Handle) = find("GDALClose");
    int (*layerCount)(Handle) = find("GDALDatasetGetLayerCount");
    Handle (*layer)(Handle, int) = find("GDALDatasetGetLayer");
    const char* (*layerName)(Handle) = find("OGR_L_GetName");
    int (*layerGeometryType)(Handle) = find("OGR_L_GetGeomType");
    Handle (*layerProjection)(Handle) = find("OGR_L_GetSpatialRef");
    Handle (*nextFeature)(Handle) = find("OGR_L_GetNextFeature");

    void (*destroyFeature)(Handle) = find("OGR_F_Destroy");
    int (*fieldCount)(Handle) = find("OGR_F_GetFieldCount");
    Handle (*field)(Handle, int) = find("OGR_F_GetFieldDefnRef");
    const char* (*fieldName)(Handle) = find("OGR_Fld_GetNameRef");
    const char* (*fieldText)(Handle, int) = find("OGR_F_GetFieldAsString");
    Handle (*geometry)(Handle) = find("OGR_F_GetGeometryRef");

    Handle (*withoutCurves)(Handle, double, char**) = find("OGR_G_GetLinearGeometry");
    void (*destroyGeometry)(Handle) = find("OGR_G_DestroyGeometry");
    const char* (*geometryName)(Handle) = find("OGR_G_GetGeometryName");
    int (*partCount)(Handle) = find("OGR_G_GetGeometryCount");
    Handle (*part)(Handle, int) = find("OGR_G_GetGeometryRef");
    int (*pointCount)(Handle) = find("OGR_G_GetPointCount");
    int (*points)(Handle, void*, int, void*, int, void*, int) = find("OGR_G_GetPoints");

    Handle (*newProjection)(const char*) = find("OSRNewSpatialReference");
    void (*releaseProjection)(Handle) = find("OSRRelease");
    int (*setEpsgCode)(Handle, int) = find("OSRImportFromEPSG");
    void (*setAxisOrder)(Handle, int) = find("OSRSetAxisMappingStrategy");
    const char* (*projectionName)(Handle) = find("OSRGetName");
    int (*isProjected)(Handle) = find("OSRIsProjected");
    Handle (*newTransformation)(Handle, Handle) = find("OCTNewCoordinateTransformation");
    void (*destroyTransformation)(Handle) = find("OCTDestroyCoordinateTransformation");
    int (*transform)(Handle, int, double*, double*, double*) = find("OCTTransform");
};

using GdalObject = std::unique_ptr<void, void (*)(void*)>;

/// A dataset that GDAL reads from our own copy of the bytes, so that it is never given a path from outside.
class GdalDataset {
public:
    /// Each file is an ending and its bytes, which must outlive this. The first is opened, by that driver alone.
    /// Throws InputError.
    GdalDataset(const char* driver, const Message& format,
                const std::vector<std::pair<std::string, std::string_view>>& files);
    ~GdalDataset();
    GdalDataset(const GdalDataset&) = delete;
    GdalDataset& operator=(const GdalDataset&) = delete;

    const Gdal& gdal() const { return gdal_; }
    std::vector<Gdal::Handle> layers() const;
    /// `fault` is GDAL's own text, if it could not read all of the feature. Throws InputError if the layer is cut
    /// short.
    void forEachFeature(Gdal::Handle layer,
                        const std::function<void(Gdal::Handle feature, const std::string& fault)>& visit) const;

private:
    std::string fault() const;
    InputError damaged() const;

    const Gdal& gdal_;
    Message format_;
    bool onDisk_; ///< The reader of xls cannot read from memory.
    std::string folder_;
    Gdal::Handle dataset_ = nullptr;
};

} // namespace trunkline::io
