#pragma once

#include "models/store/fields.h"

#include <unordered_map>

// A record of many like rows, laid out with each field's values together. That is over a third smaller under zstd than
// MessagePack's rows. It is part of the book's format.
namespace tuoguan::store::columns {

/// The values of one field. A record's fields, and a list's or an optional's items, are its parts.
struct Column
{
    std::string bytes;
    std::vector<Column> parts;
    std::size_t at = 0;
    std::int64_t last = 0;

    /// Seven bits to a byte, lowest first.
    void putCount(std::uint64_t count);
    std::uint64_t takeCount();
    /// Small beside the one before it: a row's number, a date, a kind.
    void putNear(std::int64_t number);
    std::int64_t takeNear();
    /// Often round, or the other side of the one before it.
    void putFigure(std::int64_t scaled);
    std::int64_t takeFigure();
};

[[nodiscard]] bool isInColumns(std::string_view bytes);
[[nodiscard]] Blob compressed(const Column& root);
[[nodiscard]] Column split(std::string_view bytes);

class Writer
{
public:
    void put(Column& column, Whole auto number) { column.putNear(static_cast<std::int64_t>(number)); }
    void put(Column& column, Date date) { column.putNear(date.serial()); }
    /// Each text is spelt once in a record. It must outlive the writer.
    void put(Column& column, const std::string& text);

    template <class Tag, int Places>
    void put(Column& column, Decimal<Tag, Places> number)
    {
        column.putFigure(number.scaled());
    }

    template <class T>
    void put(Column& column, const std::optional<T>& value)
    {
        column.putCount(value ? 1 : 0);
        if (value)
            put(partsOf(column, 1)[0], *value);
    }

    template <class Items>
    void put(Column& column, const Items& items) requires std::ranges::range<Items>
    {
        column.putCount(items.size());
        for (const auto& item : items)
            put(partsOf(column, 1)[0], item);
    }

    template <HasFields T>
    void put(Column& column, const T& record)
    {
        std::apply(
            [&](const auto&... fields) {
                Column* part = partsOf(column, sizeof...(fields));
                (this->put(*part++, fields), ...);
            },
            fieldsOf(const_cast<T&>(record)));
    }

private:
    static Column* partsOf(Column& column, std::size_t count)
    {
        if (column.parts.empty())
            column.parts.resize(count);
        return column.parts.data();
    }

    std::unordered_map<std::string_view, std::size_t> m_texts;
};

class Reader
{
public:
    Reader(std::size_t size, const Citation& citation) : m_itemsLeft(2 * size), m_citation(citation) {}

    template <Whole T>
    void get(Column& column, T& number)
    {
        number = static_cast<T>(column.takeNear());
    }

    void get(Column& column, Date& date) { date = Date::fromSerial(static_cast<int>(column.takeNear())); }
    void get(Column& column, std::string& text);

    template <class Tag, int Places>
    void get(Column& column, Decimal<Tag, Places>& number)
    {
        number = Decimal<Tag, Places>::fromScaled(column.takeFigure());
    }

    template <class T>
    void get(Column& column, std::optional<T>& value)
    {
        if (itemsIn(column) > 0)
            get(column.parts[0], *(value = T()));
    }

    template <class T>
    void get(Column& column, std::vector<T>& items)
    {
        items = std::vector<T>(itemsIn(column));
        for (T& item : items)
            get(column.parts[0], item);
    }

    template <class Key, class T>
    void get(Column& column, std::map<Key, T>& items)
    {
        for (std::size_t left = itemsIn(column); left > 0; --left) {
            std::pair<Key, T> pair;
            get(column.parts[0], pair);
            items.insert(items.end(), std::move(pair));
        }
    }

    template <HasFields T>
    void get(Column& column, T& record)
    {
        auto part = column.parts.begin();
        std::apply([&](auto&... fields) { ((part != column.parts.end() ? this->get(*part++, fields) : void()), ...); },
                   fieldsOf(record));
        if constexpr (std::is_same_v<T, Source>)
            m_citation.applyTo(record);
    }

private:
    std::size_t itemsIn(Column& column);

    std::size_t m_itemsLeft; // Few take less than a byte, so a damaged count cannot exhaust memory.
    Citation m_citation;
    std::vector<std::string_view> m_texts;
};

} // namespace tuoguan::store::columns
