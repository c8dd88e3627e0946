#include "models/formats/correspondence.h"

#include <zip.h>

namespace tuoguan {

std::optional<std::string> toZip(const std::vector<NamedBytes>& files)
{
    const std::unique_ptr<zip_source_t, void (*)(zip_source_t*)> memory(
        zip_source_buffer_create(nullptr, 0, 0, nullptr), zip_source_free);
    zip_t* archive = memory ? zip_open_from_source(memory.get(), ZIP_TRUNCATE, nullptr) : nullptr;
    if (archive == nullptr)
        return std::nullopt;
    zip_source_keep(memory.get()); // The archive frees its own reference.
    const bool added = std::ranges::all_of(files, [&](const NamedBytes& file) {
        zip_source_t* source = zip_source_buffer(archive, file.bytes.data(), file.bytes.size(), 0);
        const bool isIn = source != nullptr && zip_file_add(archive, file.name.c_str(), source, ZIP_FL_ENC_UTF_8) >= 0;
        if (!isIn)
            zip_source_free(source);
        return isIn;
    });
    if (!added || zip_close(archive) != 0) {
        zip_discard(archive);
        return std::nullopt;
    }
    zip_stat_t status;
    if (zip_source_stat(memory.get(), &status) != 0 || zip_source_open(memory.get()) != 0)
        return std::nullopt;
    std::string bytes(status.size, '\0');
    const bool isWhole = zip_source_read(memory.get(), bytes.data(), bytes.size()) == std::ssize(bytes);
    zip_source_close(memory.get());
    return isWhole ? std::optional(bytes) : std::nullopt;
}

} // namespace tuoguan
