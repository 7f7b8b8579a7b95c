<s:message xmlns:s="urn:schema" id="1" moods="calm wild"><code>A</code><body>true</body></s:message>
