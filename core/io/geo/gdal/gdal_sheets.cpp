#include "core/base/unicode.h"
#include "core/io/geo/gdal/gdal_files.h"
#include "core/io/geo/gdal/gdal_library.h"
#include "core/io/import/import_limits.h"
#include "core/io/import/import_stop.h"
#include "core/io/sheets/zip_archive.h"
#include "core/io/text/number_text.h"
#include "core/io/text/words.h"

namespace trunkline::io {
namespace {

/// GDAL gives every cell as text, and a stored number with a decimal point.
SheetCell cellOfGdalText(std::string_view text) {
    const std::string plain = validUtf8(trimmed(text));
    const bool padded = plain.size() > 1 && plain[0] == '0' && plain[1] != '.'; // "007" was typed as text.
    const std::optional<double> number = padded || plain.starts_with('+') ? std::nullopt : plainNumber(plain);
    return {plain, number ? SheetCell::Type::Number : SheetCell::Type::Text};
}

std::vector<Sheet> sheetsOfDataset(const GdalDataset& dataset, const std::stop_token& stop) {
    const Gdal& gdal = dataset.gdal();
    std::vector<Sheet> sheets;
    std::size_t cells = 0;
    for (const Gdal::Handle layer : dataset.layers()) {
        Sheet& sheet = sheets.emplace_back(Sheet{validUtf8(gdal.layerName(layer))});
        dataset.forEachFeature(layer, [&](Gdal::Handle feature, const std::string& /*fault*/) {
            heedStop(stop);
            std::vector<SheetCell>& row = sheet.rows.emplace_back();
            for (int column = 0; column < gdal.fieldCount(feature); ++column)
                row.push_back(cellOfGdalText(gdal.fieldText(feature, column)));
            while (!row.empty() && row.back().text.empty())
                row.pop_back();
            cells += row.size() + 1;
            if (cells > limits::cellsInFile)
                throw tableTooLarge();
        });
    }
    return sheets;
}

} // namespace

std::vector<Sheet> sheetsOfXls(std::string_view bytes, const std::stop_token& stop) {
    return sheetsOfDataset(GdalDataset("XLS", verbatim("xls"), {{"xls", bytes}}), stop);
}

std::vector<Sheet> sheetsOfOds(std::string_view bytes, const std::stop_token& stop) {
    ZipReader(bytes).read("content.xml"); // GDAL has no limit on what it unzips.
    return sheetsOfDataset(GdalDataset("ODS", verbatim("ods"), {{"ods", bytes}}), stop);
}

} // namespace trunkline::io
