<s:message xmlns:s="urn:schema" id="1">
 <body>true</body>
</s:message>
