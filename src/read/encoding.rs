//! This module turns the bytes of a file into text.

/// These are the characters of Windows-1252 from byte 128 on, as far as they differ from Latin-1.
const WINDOWS_FROM_128: &str = "€\u{81}‚ƒ„…†‡ˆ‰Š‹Œ\u{8d}Ž\u{8f}\u{90}‘’“”•–—˜™š›œ\u{9d}žŸ";
const REPLACEMENT_UNIT: u16 = char::REPLACEMENT_CHARACTER as u16;

/// Returns the text of a file that is in UTF-8 or UTF-16. Any other file is read as Windows-1252.
pub fn decode(bytes: &[u8]) -> String {
    match bytes {
        [0xff, 0xfe, rest @ ..] => from_utf16(rest, u16::from_le_bytes),
        [0xfe, 0xff, rest @ ..] => from_utf16(rest, u16::from_be_bytes),
        // Without a byte order mark, UTF-16 shows by the zero byte in its first character.
        [1..=255, 0, ..] => from_utf16(bytes, u16::from_le_bytes),
        [0, 1..=255, ..] => from_utf16(bytes, u16::from_be_bytes),
        _ => match std::str::from_utf8(bytes) {
            Ok(text) => text.trim_start_matches('\u{feff}').into(),
            Err(_) => bytes.iter().map(|&byte| windows_character(byte)).collect(),
        },
    }
}

fn from_utf16(bytes: &[u8], to_unit: fn([u8; 2]) -> u16) -> String {
    let units: Vec<u16> =
        bytes.chunks(2).map(|pair| pair.try_into().map_or(REPLACEMENT_UNIT, to_unit)).collect();
    String::from_utf16_lossy(&units)
}

fn windows_character(byte: u8) -> char {
    let latin = char::from(byte);
    if byte < 128 {
        return latin;
    }
    WINDOWS_FROM_128.chars().nth(usize::from(byte - 128)).unwrap_or(latin)
}
