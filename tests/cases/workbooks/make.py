"""Writes the workbooks of this folder with openpyxl and xlwt, so that the tests read other programs' files.

The figures are invented.
"""

import openpyxl
import xlwt
from openpyxl.worksheet.worksheet import Worksheet

Rows = list[list[str | float | None]]


def add_sheet(book: openpyxl.Workbook, title: str, rows: Rows) -> Worksheet:
    sheet = book.create_sheet(title)
    for row in rows:
        sheet.append(row)
    return sheet


def add_wide_table_with_titles_and_a_note(book: openpyxl.Workbook) -> None:
    rows: Rows = [
        ["Table 4-2 Household coal"],
        ["Unit: 10^4 t"],
        [],
        [None, "Province", 2013, "2014年"],
        [None, "Total", 9, 1.5],
        [None, "Alpha", 8, 1],
        [None, "Beta", 1, "０.５"],
        [],
        [None, "Note: Beta is estimated."],
    ]
    add_sheet(book, "Coal", rows)


def add_percentages_under_a_merged_name(book: openpyxl.Workbook) -> None:
    rows: Rows = [
        ["region", "to_technology", "share"],
        ["A", "old", 0.25],
        [None, "new", 0.75],
    ]
    sheet = add_sheet(book, "Shares", rows)
    sheet.merge_cells("A2:A3")
    sheet["C2"].number_format = "0%"
    sheet["C3"].number_format = "0%"


def add_padded_code_and_rounded_value(book: openpyxl.Workbook) -> None:
    rows: Rows = [
        ["region", "year", "sector", "fuel", "value", "unit"],
        [1, 2014, "homes", "coal", 1.234, "kt"],
    ]
    sheet = add_sheet(book, "Codes", rows)
    sheet["A2"].number_format = "00"
    sheet["E2"].number_format = "0"


def add_formula_error_and_merged_amount(book: openpyxl.Workbook) -> None:
    rows: Rows = [
        ["region", "year", "sector", "fuel", "value", "unit"],
        ["A", 2014, "homes", "coal", "#DIV/0!", "kt"],
        ["B", 2014, "homes", "coal", 3, "kt"],
        ["B", 2014, "shops", "coal", None, "kt"],
    ]
    sheet = add_sheet(book, "Broken", rows)
    sheet.merge_cells("E3:E4")


def write_xlsx() -> None:
    book = openpyxl.Workbook()
    book.active.title = "About"
    book.active["A1"] = "Invented figures"

    add_wide_table_with_titles_and_a_note(book)
    add_percentages_under_a_merged_name(book)
    add_padded_code_and_rounded_value(book)
    add_formula_error_and_merged_amount(book)
    book.save("yearbook.xlsx")


def write_xls() -> None:
    rows: Rows = [
        ["地区", "年份", "部门", "燃料", "数值", "单位"],
        ["A", 2014, "homes", "coal", 1.25, "万吨"],
    ]
    book = xlwt.Workbook()
    sheet = book.add_sheet("煤炭")
    for row, values in enumerate(rows):
        for column, value in enumerate(values):
            sheet.write(row, column, value)
    book.save("yearbook.xls")


if __name__ == "__main__":
    write_xlsx()
    write_xls()
