"""Writes the same synthetic workbook as xls and as xlsx. Needs xlwt and XlsxWriter; run it from this folder."""

from datetime import date, datetime

import xlsxwriter
import xlwt

NOTES = [["Synthetic data, made by make.py"]]
RATES = [
    ["date", "cds", "yield", "riskfree"],
    [date(2008, 11, 3), 215.9, 0.07, 2],
    [date(2008, 11, 4), "NA", 0.031637, 3],
    [date(2008, 11, 5), 219.83, -0.005, 4],
]
FORMATS = ["yyyy-mm-dd", "General", "0.00%", '0"%"']
SHEETS = {"Notes": NOTES, "利率": RATES}


def cells(rows):
    for row, values in enumerate(rows):
        for column, value in enumerate(values):
            yield row, column, value, FORMATS[column]


old = xlwt.Workbook()
for name, rows in SHEETS.items():
    sheet = old.add_sheet(name)
    for row, column, value, code in cells(rows):
        sheet.write(row, column, value, xlwt.easyxf(num_format_str=code))
sheet.write_merge(5, 5, 0, 3, "Source: none")
sheet.write(6, 1, xlwt.Formula("SUM(B2:B4)"))
old.save("synthetic.xls")

with xlsxwriter.Workbook("synthetic.xlsx") as new:
    new.set_properties({"created": datetime(2000, 1, 1)})
    for name, rows in SHEETS.items():
        sheet = new.add_worksheet(name)
        for row, column, value, code in cells(rows):
            sheet.write(row, column, value, new.add_format({"num_format": code}))
    sheet.merge_range(5, 0, 5, 3, "Source: none")
    sheet.write_formula(6, 1, "SUM(B2:B4)")
