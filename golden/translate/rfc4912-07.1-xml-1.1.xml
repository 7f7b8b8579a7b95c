<?xml version="1.1" encoding="UTF-8"?>
<modules>
<asnx:module xmlns:asnx="urn:ietf:params:xml:ns:asnx"
             name="Quiet">

  <namedValue name="word" type="asnx:IA5String" literalValue="hush"/>

</asnx:module>
<asnx:module xmlns:asnx="urn:ietf:params:xml:ns:asnx"
             name="Ringing">

  <namedValue name="bell" type="asnx:IA5String" literalValue="ding&#x7;"/>

  <namedValue name="word-2" type="asnx:IA5String" literalValue="dong"/>

</asnx:module>
</modules>
