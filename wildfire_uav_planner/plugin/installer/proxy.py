"""Handing the proxy of QGIS's network options to pip."""

from __future__ import annotations

import re
from urllib.parse import quote

from qgis.core import QgsNetworkAccessManager
from qgis.PyQt.QtCore import QUrl
from qgis.PyQt.QtNetwork import QNetworkProxy

_SCHEMES = {
    QNetworkProxy.ProxyType.HttpProxy: "http",
    QNetworkProxy.ProxyType.HttpCachingProxy: "http",
    QNetworkProxy.ProxyType.Socks5Proxy: "socks5",
}


def proxy_environment() -> dict[str, str]:
    """Variables, not arguments, so that no list of processes shows the password. Empty for the system's proxy."""
    network = QgsNetworkAccessManager.instance()
    proxy = network.fallbackProxy()
    if proxy.type() not in _SCHEMES or not proxy.hostName():
        return {}
    login = f"{quote(proxy.user(), safe='')}:{quote(proxy.password(), safe='')}@" if proxy.user() else ""
    host = f"[{proxy.hostName()}]" if ":" in proxy.hostName() else proxy.hostName()
    url = f"{_SCHEMES[proxy.type()]}://{login}{host}:{proxy.port()}"
    direct = ",".join(QUrl.fromUserInput(address).host() for address in network.noProxyList() if address.strip())
    return {"HTTP_PROXY": url, "HTTPS_PROXY": url, "NO_PROXY": direct}


def without_logins(line: str) -> str:
    """Users paste the log into reports."""
    return re.sub(r"(?<=://)[^/\s]+@", "****@", line)
