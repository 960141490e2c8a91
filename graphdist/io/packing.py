"""From a path or a compressed file to the bytes inside, within the size limit."""

import bz2
import gzip
import io
import lzma
import os
import re
import tarfile
import zipfile
import zlib
from collections.abc import Callable
from pathlib import Path

from graphdist.errors import InputError
from graphdist.io.limits import MAX_BYTES, check_size
from graphdist.io.wording import listed, shown

FilePath = str | os.PathLike[str]

_STREAMS: dict[bytes, Callable[[io.BytesIO], io.BufferedIOBase]] = {
    rb"\x1f\x8b": lambda packed: gzip.GzipFile(fileobj=packed),
    rb"BZh[1-9]1AY&SY": bz2.BZ2File,
    rb"\xfd7zXZ\0": lzma.LZMAFile,
}
_DAMAGE = (OSError, EOFError, RuntimeError, ValueError, zlib.error, lzma.LZMAError)
_PAPERWORK = re.compile(r"(^|/)(readme|licen[cs]e|meta\.|ent\.|\.[^/]|__MACOSX)[^/]*$", re.IGNORECASE)
_CHUNK = 2**20


def read_file(path: FilePath) -> bytes:
    try:
        check_size(Path(path).stat().st_size)
        with Path(path).open("rb") as file:
            return file.read(MAX_BYTES + 1)
    except OSError as error:
        raise InputError(f"Cannot read {os.fspath(path)}: {error.strerror}.") from None


def is_zip(data: bytes) -> bool:
    return data.startswith((b"PK\x03\x04", b"PK\x05\x06"))


def unpack(data: bytes, name: str, notes: list[str]) -> tuple[bytes, str]:
    """The content and name of the file inside gzip, bzip2, xz, zip or tar. A workbook stays a zip file."""
    check_size(len(data))
    try:
        for magic, opener in _STREAMS.items():
            if re.match(magic, data):
                data = _inflate(opener, data)
                name = re.sub(r"(?i)\.(gz|bz2|xz)$", "", name)
        if is_zip(data):
            return _from_zip(data, name, notes)
        if data[257:262] == b"ustar" and b"\0" in data[:257]:
            return _from_tar(data, notes)
    except InputError:
        raise
    except (*_DAMAGE, zipfile.BadZipFile, tarfile.TarError):
        raise InputError("The file cannot be unpacked: it is damaged, cut short or locked with a password.") from None
    return data, name


def _inflate(opener: Callable[[io.BytesIO], io.BufferedIOBase], data: bytes) -> bytes:
    # Measured first, so that refusing takes no memory.
    with opener(io.BytesIO(data)) as stream:
        while stream.read(_CHUNK):
            check_size(stream.tell())
    with opener(io.BytesIO(data)) as stream:
        return stream.read()


def _from_zip(data: bytes, name: str, notes: list[str]) -> tuple[bytes, str]:
    with zipfile.ZipFile(io.BytesIO(data)) as archive:
        check_size(sum(member.file_size for member in archive.infolist()))
        if any(member.compress_type > zipfile.ZIP_DEFLATED for member in archive.infolist()):
            raise InputError("The zip file is packed by an unusual method. Unpack it first.")
        if archive.testzip() is not None:  # This also finds sizes that are declared too small.
            raise zipfile.BadZipFile
        names = [member.filename for member in archive.infolist() if not member.filename.endswith("/")]
        if "[Content_Types].xml" in names:
            return data, name
        if "mimetype" in names:
            raise InputError("This is an OpenDocument file. Save it as .xlsx or CSV.")
        name = _only_member(names, notes)
        with archive.open(name) as member:
            return member.read(archive.getinfo(name).file_size), name


def _from_tar(data: bytes, notes: list[str]) -> tuple[bytes, str]:
    with tarfile.open(fileobj=io.BytesIO(data), mode="r:") as archive:
        members = {member.name: member for member in archive if member.isfile()}
        member = members[_only_member(list(members), notes)]
        check_size(member.size)
        file = archive.extractfile(member)
        return file.read() if file else b"", member.name


def _only_member(names: list[str], notes: list[str]) -> str:
    names = [name for name in names if not _PAPERWORK.search(name)]
    if len(names) != 1:
        raise InputError(f"The archive holds {listed(names) or 'no data'}. Unpack it and choose one file.")
    notes.append(f"Read {shown(names[0])} from the archive.")
    return names[0]
