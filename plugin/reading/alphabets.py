"""For each code page, the letters beyond ASCII of the languages written in it."""

from __future__ import annotations

from typing import NamedTuple


class Ideographs(NamedTuple):
    common: tuple[bytes, bytes]  # the range that the code page's standard gives to everyday ones
    frequent: str  # in the names of places, and in the words of a call log


_WESTERN = ("ãçáéíóêõúâôà", "íáóéñúü", "éèôçêàîâëûïœù", "üöäß", "àèòìùé", "äåöøæ")
_CENTRAL = ("łóśążęńćź", "íáěřčšýžéůúňťďľôä", "áéöóőíüúű", "ăşţâî", "čšćžđ")
_CYRILLIC = (
    "аоеинрсктлвмдупяйыгбьзчхжшцюфщэёъ",
    "аоніиркевстлдьмупязгбцйчхжшюфщїєґ",
    "аоиенрстквлдмпјугбзчцшжхфњљћђџ",
)
LATIN = {
    **dict.fromkeys(("cp1252", "cp850", "mac-roman"), _WESTERN),
    **dict.fromkeys(("cp1250", "iso8859-2"), _CENTRAL),
    "cp1254": ("ıüşçğö\u0307â",),
    "cp1257": ("šėųžįūčąę", "āēīšūņļķžģč", "äõüöšž"),
}
OTHER_SCRIPTS = {  # the commonest letters first
    **dict.fromkeys(("cp1251", "koi8-r", "cp866"), _CYRILLIC),
    "cp1253": ("αοιντρεκςσλμηίπάυόέγδήωύθχβφώξζψϊΐ",),
    "cp1255": ("יוהרלאמתבנשדקסעחםפגטןכצזךףץ",),
    "cp1256": ("اليمنروةبتدسعكحفقهشجصطأزخغضىإثذئءظآؤپگچ",),
    "cp874": ("านรอกเงมัี่ลยวดส้ทบิตคะปหุแพขจชูไโืใำึ์็ศธถษผณซญภฉฐฟฝฮ",),
}
FAR_EASTERN = {
    "gbk": Ideographs(
        (b"\xb0\xa1", b"\xd7\xf9"),
        "区市县省镇乡村街道路站东西南北中心山河江湖海城州阳安新大小上下门口院医急救护车一二三"
        "四五第人民名称时间日期地址经纬度类型编号平宁龙华兴长高石金沙林川台园港桥家庄头水京广分部",
    ),
    "cp950": Ideographs(
        (b"\xa4\x40", b"\xc6\x7e"),
        "區市縣鎮鄉村里街道路站東西南北中心山河江湖海城州陽安新大小上下門口院醫急救護車一二三"
        "四五第人民名稱時間日期地址經緯度類型編號平寧龍華興長高石金沙林川台臺園港橋分隊消防正義",
    ),
    "cp932": Ideographs(
        (b"\x88\x9f", b"\x98\x72"),
        "区市県町村丁目都府郡駅東西南北中央山川田野原島崎本大小上下新高松井木谷沢宮橋浜港京阪"
        "消防署救急隊病院出張所分一二三第名称時刻日住緯経度種別番号部地福岡長",
    ),
    "cp949": Ideographs(
        (b"\xb0\xa1", b"\xc8\xfe"),
        "구시군동읍면리도로길서남북중앙부산천강대전주광성안양수원포화정신영평경기인울용장송해"
        "소방센터급병역이름명칭간일자위출고접지사가나라마아제상하진곡문종청충의스트",
    ),
}
