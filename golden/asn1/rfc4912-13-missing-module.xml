<!-- An expansion cannot be written without the context of its module -->
<asnx:module xmlns:asnx="urn:ietf:params:xml:ns:asnx" name="Orphan">
 <namedType name="Child"><type><expanded name="Parent"><module name="Lost"/><type><tagged number="0" type="asnx:NULL"/></type></expanded></type></namedType>
</asnx:module>
