<?xml version="1.0" encoding="UTF-8"?>
<asnx:module xmlns:asnx="urn:ietf:params:xml:ns:asnx"
             name="Games">

  <namedClass name="PIECE">
    <class>
      <optional>
        <valueField name="rank" type="asnx:INTEGER"/>
        <default literalValue="1"/>
      </optional>
      <optional>
        <typeField name="Move"/>
      </optional>
    </class>
  </namedClass>

  <namedClass name="GAME">
    <class>
      <typeField name="Board"/>
      <optional>
        <valueField name="start">
          <typeFromField fieldName="Board"/>
        </valueField>
      </optional>
      <optional>
        <valueSetField name="Ends">
          <typeFromField fieldName="Board"/>
        </valueSetField>
      </optional>
      <valueField name="players" type="asnx:INTEGER"/>
      <optional>
        <valueSetField name="Rounds" type="asnx:INTEGER"/>
      </optional>
      <optional>
        <objectField name="king" class="PIECE"/>
      </optional>
      <optional>
        <objectSetField name="Pawns" class="PIECE"/>
      </optional>
    </class>
  </namedClass>

  <namedObject name="pawn" class="PIECE">
    <object/>
  </namedObject>

  <namedObject name="rook" class="PIECE">
    <object>
      <field name="rank" literalValue="5"/>
      <field name="Move" type="asnx:NULL"/>
    </object>
  </namedObject>

  <namedObject name="least" class="GAME">
    <object>
      <field name="Board">
        <type>
          <setOf>
            <element name="item" identifier="" type="asnx:NULL"/>
          </setOf>
        </type>
      </field>
      <field name="players" literalValue="1"/>
    </object>
  </namedObject>

  <namedObject name="most" class="GAME">
    <object>
      <field name="Board" type="asnx:BOOLEAN"/>
      <field name="start" literalValue="true"/>
      <field name="Ends">
        <valueSet>
          <literalValue>false</literalValue>
        </valueSet>
      </field>
      <field name="players" literalValue="2"/>
      <field name="Rounds">
        <valueSet>
          <literalValue>3</literalValue>
        </valueSet>
      </field>
      <field name="king">
        <object>
          <field name="rank" literalValue="9"/>
        </object>
      </field>
      <field name="Pawns">
        <objectSet>
          <object ref="pawn"/>
        </objectSet>
      </field>
    </object>
  </namedObject>

  <namedObject name="syntax" class="asnx:ABSTRACT-SYNTAX">
    <object>
      <field name="id" literalValue="2.999.10"/>
      <field name="Type" type="asnx:REAL"/>
      <field name="property" literalValue="1"/>
    </object>
  </namedObject>

</asnx:module>
