#include "models/formats/correspondence.h"

#include <gmime/gmime.h>

namespace tuoguan {
namespace {

template <class T>
using Owned = std::unique_ptr<T, void (*)(gpointer)>;

template <class T>
Owned<T> released(T* object)
{
    return {object, g_object_unref};
}

// GObject's own casts are in the old style.
template <class Base, class T>
Base* as(const Owned<T>& object)
{
    return reinterpret_cast<Base*>(object.get());
}

/// All of it as encoded words (RFC 2047), since the library would drop a line break and read a typed =?…?= as markup.
std::string encodedHeader(const std::string& text)
{
    std::string header;
    for (std::size_t start = 0, end = 0; start < text.size(); start = end) {
        end = std::min(start + 39, text.size());
        while (end < text.size() && end > start + 1 && (static_cast<unsigned char>(text[end]) & 0xC0U) == 0x80U)
            --end;
        header.append(" =?UTF-8?B?")
            .append(QByteArray::fromStdString(text.substr(start, end - start)).toBase64().toStdString())
            .append("?=\r\n");
    }
    return header.empty() ? "\r\n" : header;
}

} // namespace

std::string toMailDraft(const std::string& subject, const std::string& body, const NamedBytes& pdf)
{
    [[maybe_unused]] static const bool started = (g_mime_init(), true);
    const auto text = released(g_mime_text_part_new_with_subtype("plain"));
    g_mime_text_part_set_text(text.get(), body.c_str());
    g_mime_part_set_content_encoding(as<GMimePart>(text), GMIME_CONTENT_ENCODING_BASE64);

    const auto attachment = released(g_mime_part_new_with_type("application", "pdf"));
    const auto bytes = released(g_mime_stream_mem_new_with_buffer(pdf.bytes.data(), pdf.bytes.size()));
    g_mime_part_set_content(
        attachment.get(),
        released(g_mime_data_wrapper_new_with_stream(bytes.get(), GMIME_CONTENT_ENCODING_DEFAULT)).get());
    g_mime_part_set_content_encoding(attachment.get(), GMIME_CONTENT_ENCODING_BASE64);
    g_mime_part_set_filename(attachment.get(), pdf.name.c_str());

    const auto whole = released(g_mime_multipart_new_with_subtype("mixed"));
    g_mime_multipart_add(whole.get(), as<GMimeObject>(text));
    g_mime_multipart_add(whole.get(), as<GMimeObject>(attachment));

    const std::unique_ptr<GMimeFormatOptions, void (*)(GMimeFormatOptions*)> options(g_mime_format_options_new(),
                                                                                     g_mime_format_options_free);
    g_mime_format_options_set_newline_format(options.get(), GMIME_NEWLINE_FORMAT_DOS);
    const Owned<char> written(g_mime_object_to_string(as<GMimeObject>(whole), options.get()), g_free);
    return "X-Unsent: 1\r\nSubject:" + encodedHeader(subject) + "MIME-Version: 1.0\r\n" + written.get();
}

} // namespace tuoguan
