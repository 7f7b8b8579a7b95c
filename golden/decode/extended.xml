<s:message xmlns:s="urn:schema" id="1"><code>A</code><body>true</body><later/></s:message>
