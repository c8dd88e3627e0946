#include "models/store/codec.h"

#include "domain/terms/custody_rules.h"
#include "models/store/columns.h"

#include <msgpack.h>

namespace tuoguan::store {
namespace {

/// The bulk of a book. Before format 3 these too were MessagePack.
template <class T>
concept Bulky = std::is_same_v<T, Book> || std::is_same_v<T, Journal> || std::is_same_v<T, ValuationTable>;

class Packer
{
public:
    explicit Packer(bool withSources) : m_withSources(withSources) { msgpack_packer_init(&m_packer, &bytes, append); }

    std::string bytes;

    void put(Whole auto number) { putNumber(static_cast<std::int64_t>(number)); }
    void put(TimeOfDay time) { putNumber(time.count()); }
    void put(Date date) { putNumber(date.serial()); }
    void put(const std::string& text) { msgpack_pack_str_with_body(&m_packer, text.data(), text.size()); }
    void put(const std::bitset<367>& days) { put(days.to_string()); }

    template <class Tag, int Places>
    void put(Decimal<Tag, Places> number)
    {
        putNumber(number.scaled());
    }

    template <class T>
    void put(const std::optional<T>& value)
    {
        if (value)
            put(*value);
        else
            msgpack_pack_nil(&m_packer);
    }

    template <class... Kinds>
    void put(const std::variant<Kinds...>& value)
    {
        startArray(2);
        put(value.index());
        std::visit([this](const auto& one) { this->put(one); }, value);
    }

    template <class Items>
    void put(const Items& items) requires std::ranges::range<Items>
    {
        startArray(items.size());
        for (const auto& item : items)
            put(item);
    }

    template <HasFields T>
    void put(const T& record)
    {
        if (std::is_same_v<T, Source> && !m_withSources)
            return;
        // One list of fields serves reading and writing, so it cannot be const.
        std::apply(
            [this](const auto&... fields) {
                this->startArray(sizeof...(fields));
                (this->put(fields), ...);
            },
            fieldsOf(const_cast<T&>(record)));
    }

private:
    static int append(void* target, const char* data, std::size_t size)
    {
        static_cast<std::string*>(target)->append(data, size);
        return 0;
    }

    [[gnu::noinline]] void putNumber(std::int64_t number) { msgpack_pack_int64(&m_packer, number); }
    [[gnu::noinline]] void startArray(std::size_t size) { msgpack_pack_array(&m_packer, size); }

    msgpack_packer m_packer{};
    bool m_withSources;
};

class Unpacker
{
public:
    explicit Unpacker(const Citation& citation) : m_citation(citation) {}

    template <Whole T>
    void get(const msgpack_object& object, T& number)
    {
        number = static_cast<T>(numberAt(object));
    }

    void get(const msgpack_object& object, TimeOfDay& time) { time = TimeOfDay(numberAt(object)); }
    void get(const msgpack_object& object, Date& date) { date = Date::fromSerial(static_cast<int>(numberAt(object))); }

    void get(const msgpack_object& object, std::string& text)
    {
        if (object.type != MSGPACK_OBJECT_STR)
            damaged();
        text.assign(object.via.str.ptr, object.via.str.size);
    }

    void get(const msgpack_object& object, std::bitset<367>& days)
    {
        std::string text;
        get(object, text);
        days = std::bitset<367>(text);
    }

    template <class Tag, int Places>
    void get(const msgpack_object& object, Decimal<Tag, Places>& number)
    {
        number = Decimal<Tag, Places>::fromScaled(numberAt(object));
    }

    template <class T>
    void get(const msgpack_object& object, std::optional<T>& value)
    {
        if (object.type != MSGPACK_OBJECT_NIL)
            get(object, *(value = T()));
    }

    template <class T>
    void get(const msgpack_object& object, std::vector<T>& items)
    {
        const auto objects = itemsAt(object);
        items = std::vector<T>(objects.size());
        for (std::size_t index = 0; index < objects.size(); ++index)
            get(objects[index], items[index]);
    }

    void get(const msgpack_object& object, std::set<std::string>& texts)
    {
        std::vector<std::string> listed;
        get(object, listed);
        texts = {listed.begin(), listed.end()};
    }

    template <class... Kinds>
    void get(const msgpack_object& object, std::variant<Kinds...>& value)
    {
        const auto objects = itemsAt(object);
        const std::array<std::variant<Kinds...>, sizeof...(Kinds)> blanks{Kinds()...};
        if (objects.size() != 2 || static_cast<std::size_t>(numberAt(objects[0])) >= blanks.size())
            damaged();
        value = blanks.at(static_cast<std::size_t>(numberAt(objects[0])));
        std::visit([&](auto& one) { this->get(objects[1], one); }, value);
    }

    template <class Key, class T>
    void get(const msgpack_object& object, std::map<Key, T>& items)
    {
        for (const msgpack_object& item : itemsAt(object)) {
            std::pair<Key, T> pair;
            get(item, pair);
            items.insert(items.end(), std::move(pair));
        }
    }

    template <HasFields T>
    void get(const msgpack_object& object, T& record)
    {
        const auto objects = itemsAt(object);
        std::size_t index = 0;
        std::apply(
            [&](auto&... fields) { ((index < objects.size() ? this->get(objects[index++], fields) : void()), ...); },
            fieldsOf(record));
        if constexpr (std::is_same_v<T, Source>)
            m_citation.applyTo(record);
    }

private:
    static std::int64_t numberAt(const msgpack_object& object)
    {
        if (object.type != MSGPACK_OBJECT_POSITIVE_INTEGER && object.type != MSGPACK_OBJECT_NEGATIVE_INTEGER)
            damaged();
        return object.via.i64;
    }

    static std::span<const msgpack_object> itemsAt(const msgpack_object& object)
    {
        if (object.type != MSGPACK_OBJECT_ARRAY)
            damaged();
        return {object.via.array.ptr, object.via.array.size};
    }

    Citation m_citation;
};

template <class T>
T unpacked(const Blob& blob, const Citation& citation)
{
    const std::string bytes = decompress(blob);
    T record{};
    if constexpr (Bulky<T>) {
        if (columns::isInColumns(bytes)) {
            columns::Column root = columns::split(bytes);
            columns::Reader(bytes.size(), citation).get(root, record);
            return record;
        }
    }
    const std::unique_ptr<msgpack_zone, void (*)(msgpack_zone*)> zone(msgpack_zone_new(1U << 14U), msgpack_zone_free);
    msgpack_object object{};
    if (msgpack_unpack(bytes.data(), bytes.size(), nullptr, zone.get(), &object) != MSGPACK_UNPACK_SUCCESS)
        damaged();
    Unpacker(citation).get(object, record);
    return record;
}

template <class T>
std::string packed(const T& record, bool withSources)
{
    Packer packer(withSources);
    packer.put(record);
    return std::move(packer.bytes);
}

} // namespace

template <class T>
Blob encode(const T& record)
{
    if constexpr (Bulky<T>) {
        columns::Column root;
        columns::Writer().put(root, record);
        return columns::compressed(root);
    } else {
        return compress(packed(record, true));
    }
}

template <class T>
T decode(const Blob& blob, std::int64_t fileId)
{
    return unpacked<T>(blob, {fileId, {}});
}

template <class T>
T decodeCiting(const Blob& blob, const Source& cited)
{
    return unpacked<T>(blob, {0, cited});
}

template Book decodeCiting(const Blob&, const Source&);
template std::vector<Security> decodeCiting(const Blob&, const Source&);

template <class T>
std::string fingerprint(const T& record)
{
    return fileHash(packed(record, false));
}

template <class T>
bool sameFigures(const T& one, const T& other)
{
    return packed(one, false) == packed(other, false);
}

// NOLINTBEGIN(bugprone-macro-parentheses)
#define STORED(...)                                                                                                    \
    template Blob encode(const __VA_ARGS__&);                                                                          \
    template __VA_ARGS__ decode(const Blob&, std::int64_t);                                                            \
    template std::string fingerprint(const __VA_ARGS__&);                                                              \
    template bool sameFigures(const __VA_ARGS__&, const __VA_ARGS__&);
// NOLINTEND(bugprone-macro-parentheses)

STORED(Activity)
STORED(Basis)
STORED(Book)
STORED(Manifest)
STORED(std::vector<RowChange>)
STORED(CalendarYear)
STORED(Journal)
STORED(Problems)
STORED(Review)
STORED(ValuationTable)
STORED(limits::Breach)
STORED(limits::Proof)
STORED(notices::Event)
STORED(notices::Notice)
STORED(std::int64_t)
STORED(std::pair<limits::Records, std::vector<std::int64_t>>)
STORED(std::vector<limits::Reading>)
STORED(std::vector<std::string>)
STORED(std::map<std::string, std::string>)
STORED(std::vector<CorporateAction>)
STORED(std::vector<Flag>)
STORED(instructions::Booking)
STORED(instructions::Event)
STORED(instructions::Handling)
STORED(instructions::Instruction)
STORED(reconciliation::Break)
STORED(reconciliation::Coverage)
STORED(reconciliation::Statements)
STORED(safekeeping::Record)
STORED(std::map<Fee, Money>)
STORED(std::pair<std::vector<safekeeping::Filing>, std::vector<std::int64_t>>)
STORED(std::pair<std::pair<std::int64_t, instructions::Instruction>,
                 std::pair<instructions::Booking, instructions::Handling>>)
STORED(std::vector<Quote>)
STORED(std::vector<BondEvent>)
STORED(std::vector<Holder>)
STORED(Concentration)
STORED(std::pair<std::vector<std::string>, std::int64_t>)
STORED(reports::Report)
STORED(std::vector<Security>)
STORED(std::vector<ShareClass>)
STORED(std::vector<DraftTerm>)
STORED(AgreementText)

} // namespace tuoguan::store
