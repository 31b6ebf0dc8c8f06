"""ETCS telegrams and messages: what is wrong with their bits, or with their list."""

ENTRIES = {
    "error.not-hex": (
        "The data must be 1 to {limit} hexadecimal digits.",
        "Data musí tvořit 1 až {limit} šestnáctkových číslic.",
    ),
    "error.cut-off": (
        "Bit {bit}: the data ends after {size} bits, inside {field}. Copy all of it.",
        "Bit {bit}: data končí po {size} bitech, uvnitř {field}. Zkopírujte je celá.",
    ),
    "error.spare-value": (
        "Bit {bit}: {field} is {value}, a spare value. Check the data and its system version.",
        "Bit {bit}: {field} má rezervní hodnotu {value}. Zkontrolujte data a jejich systémovou verzi.",
    ),
    "error.wrong-container": (
        "Bit {bit}: {field} is {value}, where only {wanted} can be read. Check what kind of data this is.",
        "Bit {bit}: {field} má hodnotu {value}, číst lze jen {wanted}. Zkontrolujte, o jaký druh dat jde.",
    ),
    "error.wrong-length": (
        "Bit {bit}: {field} gives {stated} bits, but there are {actual}. Check that the data is whole, and its system version.",
        "Bit {bit}: {field} udává {stated} bitů, ve skutečnosti jich je {actual}. Zkontrolujte úplnost dat a jejich systémovou verzi.",
    ),
    "error.after-end": (
        "Bit {bit}: an element follows the end of the profile (V_STATIC 127). Check the data.",
        "Bit {bit}: za koncem profilu (V_STATIC 127) následuje další prvek. Zkontrolujte data.",
    ),
    "error.no-packet-27": (
        "There is no packet 27, and so no speed profile, anywhere in this data.",
        "V těchto datech není žádný paket 27, tedy ani rychlostní profil.",
    ),
    "error.version-needed": (
        "This data does not carry its system version. State it: 1, 2 or 3 (`system_version`, `--system-version`).",
        "Tato data neobsahují svou systémovou verzi. Uveďte ji: 1, 2 nebo 3 (`system_version`, `--system-version`).",
    ),
    "error.shaped-telegram": (
        "This is a shaped telegram of {size} bits, as it is loaded into a balise. Give its user data (830 or 210 bits), from before the shaping.",
        "Jde o zakódovaný (tvarovaný) telegram o {size} bitech, jak se nahrává do balízy. Zadejte jeho uživatelská data (830 nebo 210 bitů) před zakódováním.",
    ),
    "error.second-telegram": (
        "Bit {bit}: another telegram follows the end of this one. Give each an item of its own.",
        "Bit {bit}: za koncem telegramu následuje další. Každý uveďte jako samostatnou položku.",
    ),
    "error.void-telegram": (
        "Bit {bit}: {field} is {value}, with which a train cannot use the profile. Check the data, or leave it out.",
        "Bit {bit}: {field} má hodnotu {value}, se kterou vlak nemůže profil použít. Zkontrolujte data, nebo je vynechte.",
    ),
    "error.repeated-packet": (
        "Bit {bit}: a second packet {number} for the same direction. A message may hold only one (SUBSET-026 8.4.1.4).",
        "Bit {bit}: druhý paket {number} pro tentýž směr. Zpráva smí obsahovat jen jeden (SUBSET-026 8.4.1.4).",
    ),
    "error.two-references": (
        "The data moves its reference in two ways (packet 136 twice, or with D_REF), so it cannot be placed. Give each profile as a bare `packet`, with the group that it counts from.",
        "Data posouvají svůj vztažný bod dvojím způsobem (dvakrát paket 136, nebo spolu s D_REF), nelze je proto umístit. Zadejte každý profil jako samotný `packet` se skupinou, od které se měří.",
    ),
    "error.infill-group-needed": (
        "Packet 136 makes the profile count from balise group {group}, not from the one that sends it. State where that lies, as `infill_group: {{at: 23.000}}`.",
        "Podle paketu 136 se profil měří od balízové skupiny {group}, nikoli od té, která jej vysílá. Uveďte její polohu, např. `infill_group: {{at: 23.000}}`.",
    ),
    "error.no-infill": (
        "No packet 136 comes before this profile, so it counts from `at`. Remove `infill_group`.",
        "Před tímto profilem není paket 136, měří se tedy od `at`. Odstraňte `infill_group`.",
    ),
    "error.group-apart": (
        "This balise is of the same group as that on line {line}, but is placed differently. Give both the orientation and place of the group: that of its first balise (N_PIG 0).",
        "Tato balíza patří do téže skupiny jako balíza na řádku {line}, je však umístěna jinak. U obou uveďte orientaci a polohu skupiny, tedy její první balízy (N_PIG 0).",
    ),
    "error.group-counters": (
        "M_MCOUNT differs from that of the same group's balise on line {line}, so a train would reject their message. List telegrams that are sent together.",
        "M_MCOUNT se liší od balízy téže skupiny na řádku {line}, vlak by proto jejich zprávu odmítl. Uveďte telegramy, které se vysílají společně.",
    ),
    "error.group-repeats": (
        "The same group's balise on line {line} has a packet 27 for this direction too, and is no true duplicate. A group may send only one (SUBSET-026 8.4.1.4).",
        "Paket 27 pro tento směr má i balíza téže skupiny na řádku {line} a nejde o přesný duplikát. Skupina smí vysílat jen jeden (SUBSET-026 8.4.1.4).",
    ),
    "warning.ssp-conditional": (
        "Because of packet {packets}, a train may not use this profile. It was checked, but it covers nothing and replaces no older one.",
        "Kvůli paketu {packets} nemusí vlak tento profil použít. Byl zkontrolován, ale nic nepokrývá a žádný starší nenahrazuje.",
    ),
    "warning.ssp-stale": (
        "T_TRAIN is no later than on line {line}, so a train may drop this message (SUBSET-026 3.16.3.3.3). It was checked, but it does not replace that one.",
        "T_TRAIN není pozdější než na řádku {line}, vlak proto může tuto zprávu zahodit (SUBSET-026 3.16.3.3.3). Byla zkontrolována, ale předchozí nenahrazuje.",
    ),
    "finding.ssp-conditional": (
        "Packet {packets} orders a change of level, so a train may run over an approach with no SSP supervised. If the new level supervises one, leave this telegram out and give any profile of its own as a bare `packet`.",
        "Paket {packets} nařizuje změnu úrovně, vlak proto může projet přibližovacím úsekem bez dohledu nad SSP. Pokud se v nové úrovni SSP dohlíží, tento telegram vynechte a jeho případný profil zadejte jako samotný `packet`.",
    ),
    "warning.ssp-duplicate": (
        "A train may use the duplicate on line {line} in place of this balise, and so not get this profile (SUBSET-026 3.16.2.4.8). It was checked, but it covers nothing.",
        "Vlak může místo této balízy použít její duplikát z řádku {line}, a tento profil tak nedostat (SUBSET-026 3.16.2.4.8). Byl zkontrolován, ale nic nepokrývá.",
    ),
    "warning.ssp-group-incomplete": (
        "The list lacks this group's balise with N_PIG {numbers}. A train rejects an incomplete group (SUBSET-026 3.16.2.4.1), so it replaces no older telegram. List all of its balises.",
        "V seznamu chybí balíza této skupiny s N_PIG {numbers}. Neúplnou skupinu vlak odmítne (SUBSET-026 3.16.2.4.1), starší telegramy proto nenahrazuje. Uveďte všechny její balízy.",
    ),
    "finding.ssp-group-incomplete": (
        "The list lacks this group's balise with N_PIG {numbers}, which may hold a profile for an approach. List all of its balises.",
        "V seznamu chybí balíza této skupiny s N_PIG {numbers}, která může obsahovat profil pro přibližovací úsek. Uveďte všechny její balízy.",
    ),
}
