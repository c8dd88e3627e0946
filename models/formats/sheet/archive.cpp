#include "models/formats/sheet/archive.h"

#include <boost/crc.hpp>
#include <gsf/gsf.h>

#include <algorithm>
#include <memory>
#include <mutex>
#include <stdexcept>

namespace tuoguan {
namespace {

template <class Object>
auto owned(Object* object)
{
    return std::unique_ptr<Object, void (*)(void*)>(object, g_object_unref);
}

/// libgsf would print its own complaints about a damaged file, beside ours.
void silenceLibrary()
{
    const auto levels = static_cast<GLogLevelFlags>(G_LOG_LEVEL_CRITICAL | G_LOG_LEVEL_WARNING);
    const GLogFunc ignore = [](const gchar*, GLogLevelFlags, const gchar*, gpointer) {};
    g_log_set_handler("libgsf:msole", levels, ignore, nullptr);
}

std::string contentOf(GsfInput* member)
{
    constexpr gsf_off_t largest = gsf_off_t{1} << 29;
    constexpr gsf_off_t chunk = gsf_off_t{1} << 16;
    if (gsf_input_size(member) > largest)
        throw std::length_error("member too large");
    // By chunks, since the size is only what the archive claims.
    std::string content;
    while (gsf_input_remaining(member) > 0) {
        const auto size = static_cast<std::size_t>(std::min(gsf_input_remaining(member), chunk));
        const guint8* data = gsf_input_read(member, size, nullptr);
        if (data == nullptr)
            throw std::runtime_error("member cut short");
        content.append(reinterpret_cast<const char*>(data), size);
    }
    return content;
}

std::optional<std::string> contentAt(GsfInfile* folder, std::string_view path)
{
    const auto* const slash = std::ranges::find(path, '/');
    const auto member = owned(gsf_infile_child_by_name(folder, std::string(path.begin(), slash).c_str()));
    if (!member)
        return std::nullopt;
    if (slash == path.end())
        return contentOf(member.get());
    // In both kinds of archive a member is of the archive's own type; one that is no folder has no children.
    return contentAt(reinterpret_cast<GsfInfile*>(member.get()), {slash + 1, path.end()});
}

/// libgsf neither checks a member's checksum nor tells it, so we look for the one that the archive should hold.
bool holdsChecksumOf(std::string_view zip, const std::string& content)
{
    boost::crc_32_type crc;
    crc.process_bytes(content.data(), content.size());
    std::string stored;
    for (const unsigned shift : {0U, 8U, 16U, 24U})
        stored += static_cast<char>(crc.checksum() >> shift);
    return zip.rfind(stored) != zip.npos;
}

} // namespace

std::optional<std::string> memberOf(std::string_view bytes, Archive kind, std::string_view path)
{
    static std::once_flag silenced;
    std::call_once(silenced, silenceLibrary);
    static std::mutex oneAtATime; // libgsf does not promise to be thread-safe.
    const std::scoped_lock lock(oneAtATime);
    const auto input = owned(gsf_input_memory_new(reinterpret_cast<const guint8*>(bytes.data()), std::ssize(bytes), 0));
    const auto archive =
        owned((kind == Archive::Zip ? gsf_infile_zip_new : gsf_infile_msole_new)(input.get(), nullptr));
    if (!archive)
        throw std::runtime_error("not an archive");
    std::optional<std::string> content = contentAt(archive.get(), path);
    if (content && kind == Archive::Zip && !holdsChecksumOf(bytes, *content))
        throw std::runtime_error("member altered");
    return content;
}

} // namespace tuoguan
