<!DOCTYPE s:message [<!ENTITY secret SYSTEM "schema.asn">]>
<s:message xmlns:s="urn:schema" id="1"><code>&secret;</code><body>true</body></s:message>
